"""A member under this edition."""

from calcdoc.record import STATICS, Log, OutOfRange, Value
from calcdoc.sections.thin import ThinSection
from calcdoc.sections.thin.folds import Panel
from calcdoc.sections.thin.forms import Form, form
from calcdoc.sections.thin.webs import Face, axis_of
from calcdoc.standards.aisi_1956 import clauses, deck
from calcdoc.standards.aisi_1956.materials import sheet_steel
from calcdoc.standards.aisi_1956.options import Options
from calcdoc.standards.aisi_1956.rules import Rules1956
from calcdoc.standards.cold_formed.curves import stress_curve
from calcdoc.standards.cold_formed.design import FormedDesign, moments
from calcdoc.standards.cold_formed.rules import work
from calcdoc.standards.cold_formed.webs import raised
from calcdoc.standards.demands import Forces, Member
from calcdoc.units import Number, Stress, inch

_REDUCED = {"primary": (120, clauses.primary_stress), "stud": (160, clauses.stud_stress)}


class Design1956(FormedDesign):
    options: Options

    def __init__(self, section: ThinSection, options: Options) -> None:
        super().__init__(section, Rules1956(sheet_steel(options.material)), options)
        self.deck = deck.deck_shares(section) if options.ribbed_deck else {}

    def beyond_scope(self, t: float) -> str:
        is_thick = t >= 3 / 16 * inch * (1 - 1e-9)
        return "The specification covers sheet less than 3/16 in thick." if is_thick else ""

    def fixed_shares(self, log: Log, face: Face) -> dict[Panel, Value]:
        if self.deck:
            log.assume(
                "The deck is a conventional ribbed one, spanning at most 10 ft. The simplified "
                "width applies to its top flange under positive moment only."
            )
        return self.deck if face == "top" else {}

    def bending_x(self, log: Log, member: Member, forces: Forces) -> None:
        if self.options.ribbed_deck and member.length > deck.LONGEST_SPAN * 1.001:
            raise OutOfRange("The simplified deck widths are for spans up to 10 ft.", deck.CITE)
        super().bending_x(log, member, forces)

    def lateral_stress(self, log: Log, shape: Form, forces: Forces) -> Value:
        rule = clauses.zee_lateral_stress if shape == "zee" else clauses.lateral_stress
        L_b, r_y, f_b = forces.segment.length, self.gross.r_y, self.steel.f_b
        if forces.segment.C_b:
            log.assume("The given `C_b` is not used: this edition allows nothing for gradient.")
        stress = work(log, rule, L_b, r_y)

        def draw() -> None:
            caption = "Lateral buckling" + (" of a zee" if shape == "zee" else "")
            label = "Unbraced length over radius of gyration, L/r"
            stress_curve(log, caption, label, lambda x: min(rule(x, 1.0), f_b), L_b / r_y, 250)

        if self.options.curves:
            self.memo.once(log, ("lateral curve", L_b), draw)
        return stress

    def check_box(self, log: Log, L_b: Value, b: Value) -> None:
        most = work(log, clauses.box_length, b)
        log.check("box-length", "Unbraced box", L_b, most, self.cites["box"], is_limit=True)

    def greatest_slenderness(self) -> int:
        return 300 if self.options.role == "construction" else 200

    def _reduced(self, log: Log, Q: float, lamb: float) -> Value:
        is_grade_c = self.steel.name == "Grade C"
        rule = clauses.grade_c_column_stress if is_grade_c else clauses.column_stress
        F_a = work(log, rule, lamb, Q, self.steel.F_y)
        start, reduction = _REDUCED.get(self.options.role, (0, None))
        return work(log, reduction, F_a, lamb) if reduction and lamb > start else F_a

    def column_stress(self, log: Log, member: Member, Q: Value, lamb: Value) -> Value:
        F_a, section = self._reduced(log, Q, lamb), self.section
        if self.options.role != "primary":
            roles = {"stud": "a load-bearing wall stud", "secondary": "a secondary member"}
            role = roles.get(self.options.role, "this slender only during construction")
            log.assume(f"The member is {role}.")
        if (member.L_x and member.K_x != 1) or (member.L_y and member.K_y != 1):
            log.assume(
                "`K` is as given. The edition's only factor is 3/4, for welded truss chords."
            )
        is_doubly = section.is_symmetric(1, -1) and section.is_symmetric(-1, 1)
        if not is_doubly and form(section) not in ("deck", "pipe"):
            held = (
                "closed" if form(section) == "box" else "" if member.L_z else "held against twist"
            )
            risk = f"but it is {held}" if held else "so it may twist and buckle at a lower load"
            log.assume(
                "AISI 1956 has no check of torsional-flexural buckling, and none is made. "
                f"This section is not doubly symmetric, {risk}."
            )
            if not held:
                log.require("Check torsional-flexural buckling by a later standard, or stop twist.")

        def draw() -> None:
            caption = f"Column curve for Q = {log.display.number(Q, Number, 3)}"
            quiet = log.trial()
            stress_curve(
                log, caption, "Slenderness, L/r", lambda x: self._reduced(quiet, Q, x), lamb, 200
            )

        if self.options.curves and lamb:
            self.memo.once(log, ("column curve", lamb), draw)
        return F_a

    def interaction(self, log: Log, member: Member, forces: Forces) -> None:
        cite, wind, P = self.cites["interaction"], self.cites["wind"], forces.compression
        F_a = raised(log, self.axial_stress(log, member), forces.transient, wind)
        pairs = [(self.average_stress(log, P), F_a)]
        for face, M in moments(forces):
            found, axis = self.strength(log, member, forces, face), axis_of(face)
            S, M_a = found.S, found.M_a
            note = f"Bending stress about {axis}"
            f = log.let(
                f"f_prime_b{axis}", f"{M.symbol} / {S.symbol}", [M, S], note, STATICS, Stress
            )
            F = found.F_b
            if abs(F * S / M_a - 1) > 1e-9:
                formula, note = f"{M_a.symbol} / {S.symbol}", "Allowable in bending alone"
                F = log.let(f"F_{axis}", formula, [M_a, S], note, cite, Stress)
            pairs.append((f, raised(log, F, forces.transient, wind)))
        formula = " + ".join(f"{f.symbol} / {F.symbol}" for f, F in pairs)
        using = [value for pair in pairs for value in pair]
        if not F_a:
            log.check("combined", "Compression and bending", pairs[0][0], F_a, cite)
            return
        ratio = log.let("ratio", formula, using, "Interaction", cite, Number)
        log.check("combined", "Compression and bending", ratio, 1, cite)
        log.assume("As AISI 1956 allows, moments are not amplified for axial load.", common=True)
