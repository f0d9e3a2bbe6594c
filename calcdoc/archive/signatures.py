"""Validate a package's signatures, offline."""

import datetime
import io
import logging
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from pikepdf import Dictionary, Pdf

from calcdoc.archive.findings import Kind, Report
from calcdoc.archive.revisions import only_marked_up
from calcdoc.errors import CalcdocError


@contextmanager
def quietly() -> Iterator[None]:
    """pyHanko logs, with a traceback, what it also returns."""
    loggers = [logging.getLogger(name) for name in ("pyhanko", "pyhanko_certvalidator")]
    levels = [logger.level for logger in loggers]
    for logger in loggers:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)


def signer_name(certificate: Any) -> str:
    name = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    return str(name[-1] if isinstance(name, list) else name)


def check(data: bytes, pdf: Pdf, roots: Sequence[Path], report: Report) -> set[tuple[int, int]]:
    """Returns the objects that are signatures."""
    found: set[tuple[int, int]] = set()
    with quietly():
        trusted = _certificates(roots)
        if isinstance(pdf.Root.get("/AcroForm"), Dictionary):
            from pyhanko.pdf_utils.reader import PdfFileReader

            try:
                for each in PdfFileReader(io.BytesIO(data), strict=False).embedded_signatures:
                    reference = each.sig_field.raw_get("/V")
                    found.add((reference.idnum, reference.generation))
                    if each.sig_object_type == "/Sig":
                        _check_one(each, trusted, report)
                    else:
                        _check_timestamp(each, report)
            except Exception:  # A damaged signature fails anywhere in pyHanko or its parsers.
                report.add(Kind.SIGNED, ["a signature is damaged, and cannot be validated."])
    if roots and not report.signatures:
        report.add(Kind.UNTRUSTED, ["the package is not signed."])
    return found


def _certificates(files: Sequence[Path]) -> list[Any]:
    found = []
    for file in files:
        from pyhanko.keys import load_certs_from_pemder_data

        try:
            loaded = [
                each for each in load_certs_from_pemder_data(file.read_bytes()) if each.native
            ]
        except OSError as error:
            raise CalcdocError(f"cannot read {file}: {error.strerror}.") from None
        except (ValueError, TypeError):
            loaded = []
        if not loaded:
            raise CalcdocError(f"{file} is not a certificate in PEM or DER form.")
        found += loaded
    return found


def _check_timestamp(stamp: Any, report: Report) -> None:
    from pyhanko.sign.validation import validate_pdf_timestamp
    from pyhanko_certvalidator import ValidationContext

    status = validate_pdf_timestamp(stamp, ValidationContext(trust_roots=[], allow_fetching=False))
    if not (status.intact and status.valid):
        report.add(Kind.SIGNED, ["the file is not the one that was time-stamped."])


def _check_one(signature: Any, roots: list[Any], report: Report) -> None:
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    certificate, when = signature.signer_cert, signature.self_reported_timestamp
    when = when.astimezone(datetime.UTC) if when else None
    # An archive outlives its certificates, so each is judged as at the time of signing.
    context = ValidationContext(trust_roots=roots, allow_fetching=False, moment=when)
    uses = {"digital_signature", "non_repudiation"} if certificate.key_usage_value else set()
    status = validate_pdf_signature(
        signature, context, context, key_usage_settings=KeyUsageConstraints(key_usage=uses)
    )
    name, reader = signer_name(certificate), signature.reader
    is_last = signature.signed_revision == reader.embedded_regular_signatures[-1].signed_revision
    allowed = ModificationLevel.LTA_UPDATES if is_last else ModificationLevel.FORM_FILLING
    whole = status.coverage == SignatureCoverageLevel.ENTIRE_FILE
    extended = (
        status.coverage == SignatureCoverageLevel.ENTIRE_REVISION
        and status.modification_level is not None
        and status.modification_level <= allowed
        and status.docmdp_ok is not False
        and _signing_followed(reader, signature)
    )
    if not (status.intact and status.valid):
        state = "The signature is BROKEN."
        report.add(Kind.SIGNED, [f"the file was altered or saved anew after {name} signed it."])
    elif whole or extended:
        state = "Nothing has changed since" + ("." if whole else ", but for more signing.")
    elif _marked_up_since(signature):
        state = "It has been marked up since; what was signed is unchanged beneath."
    else:
        state = "The file has CHANGED since."
        report.add(Kind.SIGNED, [f"the file was added to after {name} signed it."])

    if not roots:
        trust = "not known to be trusted: give its issuer's with --root"
    elif status.trusted:
        trust = "trusted (revocation is not checked)"
    else:
        trust = "NOT trusted"
        if status.intact and status.valid:
            report.add(Kind.UNTRUSTED, [f"no given root vouches for the certificate of {name}."])
    if certificate.not_valid_after < datetime.datetime.now(datetime.UTC):
        trust += f"; it expired on {certificate.not_valid_after:%Y-%m-%d}"
    dated = f" on {when:%Y-%m-%d %H:%M} UTC by their own clock" if when else ""
    report.signatures += [
        f"Signed by {name}{dated}. {state}",
        f"  The certificate is {trust}.",
        f"  Its SHA-256 fingerprint: {certificate.sha256.hex()}",
        f"  Issuer: {certificate.issuer.human_friendly}",
    ]


def _marked_up_since(signature: Any) -> bool:
    from pyhanko.sign.fields import MDPPerm
    from pyhanko.sign.validation import SignatureCoverageLevel

    *_, start, length = signature.sig_object["/ByteRange"]
    return (
        signature.coverage == SignatureCoverageLevel.ENTIRE_REVISION
        and signature.docmdp_level in (None, MDPPerm.ANNOTATE)
        and only_marked_up(signature.reader.stream.getvalue(), start + length)
    )


def _signing_followed(reader: Any, signature: Any) -> bool:
    """Whether the file ends with a later signature, or with data that keeps signatures valid.

    pyHanko would also let by a change of the title, and bytes that belong to no revision.
    """
    last = reader.xrefs.total_revisions - 1
    if last == signature.signed_revision:
        return False
    is_signed = any(each.signed_revision == last for each in reader.embedded_signatures)
    is_whole = reader.stream.getvalue().rstrip().endswith(b"%%EOF")
    return bool(is_whole and (is_signed or "/DSS" in reader.root))
