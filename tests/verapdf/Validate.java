import java.io.FileInputStream;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Prints each rule of PDF/A-3b that the named files break, and exits with 1 if there is any. */
public class Validate {
    public static void main(String[] files) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        var foundry = Foundries.defaultInstance();
        boolean allConform = true;
        for (String file : files) {
            try (var parser = foundry.createParser(new FileInputStream(file), PDFAFlavour.PDFA_3_B)) {
                var result = foundry.createValidator(PDFAFlavour.PDFA_3_B, false).validate(parser);
                System.out.println((result.isCompliant() ? "conforms  " : "FAILS     ") + file);
                result.getTestAssertions().stream()
                    .map(each -> "  " + each.getRuleId().getClause() + "-"
                        + each.getRuleId().getTestNumber() + " " + each.getMessage())
                    .distinct()
                    .forEach(System.out::println);
                allConform &= result.isCompliant();
            }
        }
        System.exit(allConform ? 0 : 1);
    }
}
