"""Sign a package. The signature is appended, so every byte that was built stays as it was."""

import datetime
import io
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pikepdf import Pdf

from calcdoc.archive import appearance, integrity, shaping, signatures
from calcdoc.archive.findings import Kind, Report
from calcdoc.archive.fingerprint import fingerprints
from calcdoc.archive.manifest import SEAL_KEY, Box
from calcdoc.archive.markups import markups
from calcdoc.archive.reader import (
    UNREADABLE,
    bounded,
    damaged,
    has_manifest,
    is_ours,
    open_pdf,
    read_package,
)
from calcdoc.errors import CalcdocError

_LARGEST_KEY_FILE = 1_000_000


@dataclass(frozen=True, slots=True)
class Signed:
    pdf: bytes
    signer: str
    visible: bool
    """The seal box has room for two signatures. Any more are as valid, and are not drawn."""
    markups: list[str]
    """Those that were signed with the sheets."""
    undrawn: str
    """The characters of the name and the reason that no font has."""


def sign(
    path: Path,
    key: Path,
    passphrase: Callable[[], str],
    *,
    seal: Path | None = None,
    reason: str = "",
    font: Path | None = None,
) -> Signed:
    """`passphrase` is called only if the key has one, and once all else is known to be in order."""
    data, pdf = open_pdf(path)
    box, earlier = _fit_to_sign(path, data, pdf)
    marked = list(map(str, markups(pdf)))
    image = appearance.read_image(seal) if seal else None
    fonts = _fonts(path, pdf, font)
    free = appearance.places(*box[1:])[earlier:] if box else []
    if image and not free:
        raise CalcdocError(f"{path} has no room in a seal box for {seal}. Sign without --seal.")
    with signatures.quietly(), tempfile.TemporaryDirectory(prefix="calcdoc-") as folder:
        from pyhanko.pdf_utils.layout import AxisAlignment, SimpleBoxLayoutRule
        from pyhanko.pdf_utils.misc import PdfError
        from pyhanko.sign import fields, signers
        from pyhanko.sign.general import SigningError
        from pyhanko.stamp import StaticStampStyle

        signer, now = _signer(key, passphrase), datetime.datetime.now(datetime.UTC)
        _require_usable(signer.signing_cert, key, now)
        name, field = signatures.signer_name(signer.signing_cert), f"calcdoc-{earlier + 1}"
        place, style = fields.SigFieldSpec(field), None
        if box and free:
            drawing = Path(folder, "signature.pdf")
            drawing.write_bytes(appearance.appearance(free[0], name, now, reason, image, fonts))
            filling = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID)
            style = StaticStampStyle.from_pdf_file(
                str(drawing), border_width=0, background_layout=filling
            )
            place = fields.SigFieldSpec(field, on_page=box[0] - 1, box=free[0])
        about = signers.PdfSignatureMetadata(
            field_name=field, reason=reason or None, subfilter=fields.SigSeedSubFilter.PADES
        )
        try:
            signing = signers.PdfSigner(about, signer, stamp_style=style, new_field_spec=place)
            output = signing.sign_pdf(_writer(data))
        except (PdfError, SigningError, ValueError, NotImplementedError) as error:
            raise CalcdocError(f"cannot sign {path}: {error}") from None
    return Signed(
        output.getvalue(),
        name,
        style is not None,
        marked,
        "".join(shaping.lacking(name + reason, fonts)),
    )


def _fonts(path: Path, pdf: Pdf, given: Path | None) -> list[bytes]:
    """The signer's own, and those that the package carries."""
    files = read_package(path).files if has_manifest(pdf) else {}
    fonts = [data for name, data in files.items() if name.lower().endswith(shaping.FONT_SUFFIXES)]
    if given:
        try:
            fonts.insert(0, given.read_bytes())
        except OSError as error:
            raise CalcdocError(f"cannot read {given}: {error.strerror}.") from None
        if not shaping.characters(fonts[0]):
            raise CalcdocError(f"{given} is not a TrueType or OpenType font.")
    return fonts


def _writer(data: bytes) -> Any:
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

    class Writer(IncrementalPdfFileWriter):
        def ensure_output_version(self, version: Any) -> None:
            """For an elliptic key pyHanko would declare PDF 2.0, which PDF/A-3 forbids."""

    return Writer(io.BytesIO(data))


def _fit_to_sign(path: Path, data: bytes, pdf: Pdf) -> tuple[Box | None, int]:
    """The seal box, and how many signatures there are. A seal never goes on an altered package."""
    report = Report()
    try:
        with bounded():
            if has_manifest(pdf):
                archive = read_package(path)
                integrity.check_digests(archive, fingerprints(pdf), report)
                box = archive.manifest.seal
            elif is_ours(pdf):
                typed = str(pdf.docinfo.get(SEAL_KEY, "0 0 0 0 0")).split()
                sheet, left, bottom, right, top = map(float, typed)
                box = (int(sheet), left, bottom, right, top)
            else:
                raise CalcdocError(f"{path} is not a calcdoc package.")
            signed = signatures.check(data, pdf, (), report)
            report.add(Kind.PAGES, integrity.coverings(pdf, box, signed))
    except UNREADABLE:
        raise damaged(path) from None
    if report.findings:
        raise CalcdocError(f"{path} was not signed, as it is not as built. {report.findings[0]}")
    return box if box and 0 < box[0] <= len(pdf.pages) else None, len(signed)


def _signer(key: Path, passphrase: Callable[[], str]) -> Any:
    from asn1crypto.pkcs12 import Pfx
    from cryptography.hazmat.primitives.serialization.pkcs12 import load_key_and_certificates
    from pyhanko.sign.signers import SimpleSigner

    try:
        with key.open("rb") as file:
            content = file.read(_LARGEST_KEY_FILE)
        Pfx.load(content)["auth_safe"]["content_type"].native  # noqa: B018
    except OSError as error:
        raise CalcdocError(f"cannot read {key}: {error.strerror}.") from None
    except (ValueError, TypeError, KeyError):
        raise CalcdocError(f"{key} is not a PKCS#12 file (.p12 or .pfx).") from None
    secret = None
    try:
        private, certificate, _ = load_key_and_certificates(content, None)
    except ValueError:
        secret = passphrase().encode("utf-8", "surrogateescape")
        try:
            private, certificate, _ = load_key_and_certificates(content, secret)
        except ValueError:
            raise CalcdocError(f"cannot open {key}: the passphrase is wrong.") from None
    if private is None or certificate is None:
        raise CalcdocError(f"{key} does not hold both a private key and its certificate.")
    return SimpleSigner.load_pkcs12_data(content, (), secret)


def _require_usable(certificate: Any, key: Path, now: datetime.datetime) -> None:
    first, last = certificate.not_valid_before, certificate.not_valid_after
    if not first <= now <= last:
        raise CalcdocError(
            f"the certificate in {key} is valid only from {first:%Y-%m-%d} to {last:%Y-%m-%d}."
        )
    uses = certificate.key_usage_value
    if uses and not uses.native & {"digital_signature", "non_repudiation"}:
        raise CalcdocError(f"the certificate in {key} was not issued for signing.")
