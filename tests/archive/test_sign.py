import io
import socket

import pikepdf
import pypdfium2
import pytest
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pikepdf.pdfa import check
from PIL import Image, ImageChops

from calcdoc.errors import CalcdocError
from tests.archive.forging import built, invoke
from tests.archive.keys import certificate
from tests.archive.marking import appended, note

pytestmark = [
    pytest.mark.usefixtures("_cached_pages"),
    pytest.mark.filterwarnings("ignore:DSA is deprecated"),
]


@pytest.fixture(autouse=True)
def _offline(monkeypatch):
    def refuse(*arguments, **options):
        pytest.fail("the network was used")

    monkeypatch.setattr(socket.socket, "connect", refuse)
    monkeypatch.setattr(socket, "getaddrinfo", refuse)
    monkeypatch.setenv("CALCDOC_PASSPHRASE", "test phrase")


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    folder = tmp_path_factory.mktemp("keys")
    for name in ("other", "root"):
        root_key = ec.generate_private_key(ec.SECP256R1())
        root = certificate(f"Test {name}", root_key)
        (folder / f"{name}.pem").write_bytes(root.public_bytes(serialization.Encoding.PEM))
    locked = serialization.BestAvailableEncryption(b"test phrase")
    for name, key, lock, days in (
        ("designer", rsa.generate_private_key(65537, 2048), locked, (-1, 30)),
        ("checker", ec.generate_private_key(ec.SECP256R1()), serialization.NoEncryption(), (-1, 9)),
        ("expired", ec.generate_private_key(ec.SECP256R1()), locked, (-9, -2)),
    ):
        own = certificate(f"Test {name}", key, (root.subject, root_key), days)
        bundle = pkcs12.serialize_key_and_certificates(b"test", key, own, [root], lock)
        (folder / f"{name}.p12").write_bytes(bundle)
    Image.new("RGB", (90, 90), "red").save(folder / "seal.png")
    return folder


def sign(pdf, keys, who="designer", *more):
    return invoke("sign", pdf, "--key", keys / f"{who}.p12", *more)


def cover(path):
    document = pypdfium2.PdfDocument(path.read_bytes())
    document.init_forms()
    return document[0].render(scale=1).to_pil().convert("RGB")


def test_a_signature_shows_in_the_seal_box_and_verifies(package, pdf, keys):
    before = cover(pdf)
    assert sign(pdf, keys, "designer", "--seal", keys / "seal.png").exit_code == 0
    assert pdf.read_bytes().startswith(package)
    with pikepdf.open(pdf) as opened:
        _, left, bottom, right, top = map(float, str(opened.docinfo.CalcdocSeal).split())
    x, y, far, low = ImageChops.difference(before, after := cover(pdf)).getbbox()
    assert left <= x < far <= right
    assert bottom <= 792 - low < 792 - y <= top
    assert after.getpixel(((left + right) / 2, 792 - top + 40)) == (255, 0, 0)

    result = invoke("verify", pdf)
    assert result.exit_code == 0
    assert "Signed by Test designer" in result.stdout
    assert "Nothing has changed since." in result.stdout
    assert "not known to be trusted" in result.stdout


def test_designer_and_checker_both_sign(pdf, keys, monkeypatch):
    sign(pdf, keys)
    monkeypatch.delenv("CALCDOC_PASSPHRASE")
    assert "not drawn" not in sign(pdf, keys, "checker", "--reason", "Checked").stdout
    assert "not drawn" in sign(pdf, keys, "checker").stdout
    result = invoke("verify", pdf, "--root", keys / "root.pem")
    assert result.exit_code == 0, result.stdout
    assert result.stdout.count("The certificate is trusted") == 3
    assert result.stdout.count("but for more signing") == 2


def test_signing_keeps_what_pdfa_asks_for(pdf, keys):
    sign(pdf, keys, "designer", "--seal", keys / "seal.png")
    sign(pdf, keys, "checker")
    with pikepdf.open(pdf) as signed:
        assert "/Version" not in signed.Root
        assert signed.open_metadata().pdfa_status == "3B"
        # The validator reads no signature fields, so what they draw is moved onto the cover.
        page = signed.pages[0]
        for widget in signed.Root.AcroForm.Fields:
            assert widget.F & 0b100111 == 4  # Printed, and not hidden
            name = page.add_resource(widget.AP.N, pikepdf.Name.XObject)
            page.contents_add(b"%s Do" % bytes(name))
        del signed.Root.AcroForm, page.obj.Annots, signed.Root.Extensions
        report = check(signed, "3b")
    assert report.passed, report.summary()


def test_a_root_must_vouch_for_the_signer(pdf, keys):
    unsigned = invoke("verify", pdf, "--root", keys / "root.pem")
    assert (unsigned.exit_code, "is not signed" in unsigned.stdout) == (1, True)
    sign(pdf, keys)
    result = invoke("verify", pdf, "--root", keys / "other.pem")
    assert (result.exit_code, "NOT trusted" in result.stdout) == (1, True)
    with pytest.raises(CalcdocError, match="not a certificate"):
        invoke("verify", pdf, "--root", keys / "seal.png")


def saved_anew(data):
    pikepdf.open(io.BytesIO(data)).save(output := io.BytesIO())
    return output.getvalue()


def updated(change):
    def update(data):
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

        writer = IncrementalPdfFileWriter(io.BytesIO(data))
        change(writer)
        writer.write(output := io.BytesIO())
        return output.getvalue()

    return update


def drawn_on(writer):
    from pyhanko.pdf_utils.generic import StreamObject

    writer.add_stream_to_page(4, writer.add_object(StreamObject(stream_data=b"0 0 99 99 re f")))


def retitled(writer):
    writer.document_meta.title = "Another job"
    writer.update_root()


def seal_redrawn(writer):
    widget = writer.root["/AcroForm"]["/Fields"][0]
    form = widget["/AP"]["/N"]
    form["/BBox"][2] = form["/BBox"][3]
    writer.update_container(form)


@pytest.mark.parametrize(
    "change",
    [
        saved_anew,
        updated(drawn_on),
        updated(seal_redrawn),
        updated(retitled),
        lambda data: data + b"% more\n",
        lambda data: data.replace(b"%\xbf\xf7\xa2\xfe", b"%\xbf\xf7\xa2\xfd", 1),
    ],
)
def test_a_change_after_signing_exits_with_1(pdf, keys, change):
    sign(pdf, keys)
    pdf.write_bytes(change(pdf.read_bytes()))
    result = invoke("verify", pdf)
    assert (result.exit_code, "Changed since signing" in result.stdout) == (1, True)
    with pytest.raises(CalcdocError, match="was not signed"):
        sign(pdf, keys, "checker")


def marked(data):
    return appended(data, 4, note("Why?", 300, 400))


def test_a_checker_marks_up_a_signed_package_and_signs_it(pdf, keys):
    sign(pdf, keys)
    pdf.write_bytes(marked(pdf.read_bytes()))
    assert 'Sheet 5, note by Checker, 2026-04-02: "Why?"' in sign(pdf, keys, "checker").stdout
    result = invoke("verify", pdf, "--root", keys / "root.pem")
    assert result.exit_code == 0, result.stdout
    assert "It has been marked up since; what was signed is unchanged" in result.stdout
    assert "Nothing has changed since." in result.stdout


def unmarked(writer):
    page = writer.find_page_for_modification(4)[0].get_object()
    del page["/Annots"][0]
    writer.update_container(page)


@pytest.mark.parametrize("change", [drawn_on, seal_redrawn, retitled, unmarked])
def test_a_markup_excuses_no_other_change(pdf, keys, change):
    pdf.write_bytes(marked(pdf.read_bytes()))
    sign(pdf, keys)
    pdf.write_bytes(marked(updated(change)(pdf.read_bytes())))
    assert "The file has CHANGED since." in invoke("verify", pdf).stdout


def test_the_fingerprint_is_the_signers_and_has_its_own_line(pdf, keys):
    sign(pdf, keys, "checker")
    own = pkcs12.load_key_and_certificates((keys / "checker.p12").read_bytes(), None)[1]
    lines = invoke("verify", pdf).stdout.splitlines()
    assert f"  Its SHA-256 fingerprint: {own.fingerprint(hashes.SHA256()).hex()}" in lines
    assert "  Issuer: Common Name: Test root" in lines


@pytest.mark.parametrize(
    ("key", "phrase", "more", "words"),
    [
        ("designer.p12", "wrong", (), "the passphrase is wrong"),
        ("designer.p12", None, (), "Set CALCDOC_PASSPHRASE"),
        ("expired.p12", "test phrase", (), "valid only from"),
        ("root.pem", "test phrase", (), "not a PKCS#12 file"),
        ("absent.p12", "test phrase", (), "cannot read"),
        ("checker.p12", None, ("--seal", "root.pem"), "not a PNG or JPEG"),
        ("checker.p12", None, ("-o", "checker.p12"), "must end in .pdf"),
    ],
)
def test_refusals_leave_the_package(package, pdf, keys, monkeypatch, key, phrase, more, words):
    monkeypatch.chdir(keys)
    monkeypatch.delenv("CALCDOC_PASSPHRASE")
    with pytest.raises(CalcdocError, match=words):
        invoke("sign", pdf, "--key", key, *more, env={"CALCDOC_PASSPHRASE": phrase})
    assert pdf.read_bytes() == package


def test_an_altered_package_is_not_signed(forger, keys, tmp_path):
    del forger.pdf.pages[4]
    with pytest.raises(CalcdocError, match=r"sheet 5 .* is missing"):
        sign(forger.save(tmp_path / "a.pdf"), keys)


def test_a_copy_without_attachments_is_signed_and_never_written_over(keys, tmp_path):
    plain, signed = tmp_path / "a.pdf", tmp_path / "signed.pdf"
    plain.write_bytes(data := built(tmp_path, attachments=False).pdf)
    assert "not drawn" not in sign(plain, keys, "checker", "-o", signed).stdout
    assert plain.read_bytes() == data
    with pytest.raises(CalcdocError, match="it is signed"):
        invoke("build", tmp_path, "-o", signed)
    with pytest.raises(CalcdocError, match="it is signed"):
        sign(plain, keys, "designer", "-o", signed)
