"""`calcdoc sign`."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli.console import printable
from calcdoc.errors import CalcdocError
from calcdoc.writing import refuse_signed, write_atomically

PASSPHRASE = "CALCDOC_PASSPHRASE"


def sign(
    pdf: Annotated[Path, typer.Argument(help="A package that calcdoc built.")],
    key: Annotated[
        Path,
        typer.Option(
            help=f"Your PKCS#12 file. Its passphrase is asked for, or read from {PASSPHRASE}."
        ),
    ],
    seal: Annotated[Path | None, typer.Option(help="Your seal, as a PNG or JPEG image.")] = None,
    reason: Annotated[str, typer.Option(help="Shown with the signature, such as Checked.")] = "",
    font: Annotated[
        Path | None, typer.Option(help="A font for your name, if the package has none for it.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Write a signed copy, and leave the PDF as it is."),
    ] = None,
) -> None:
    """Sign a package, in its seal box."""
    from calcdoc.archive.sign import sign as sign_package

    def passphrase() -> str:
        if PASSPHRASE in os.environ:
            return os.environ[PASSPHRASE]
        if not sys.stdin or not sys.stdin.isatty():
            raise CalcdocError(f"{key} needs a passphrase. Set {PASSPHRASE}, or use a terminal.")
        return str(typer.prompt(f"Passphrase for {key}", hide_input=True, err=True))

    if output and output.suffix.lower() != ".pdf":
        raise CalcdocError(f"cannot write {output}: the name must end in .pdf.")
    if output and not (output.exists() and pdf.exists() and output.samefile(pdf)):
        refuse_signed(output)
    signed = sign_package(pdf, key, passphrase, seal=seal, reason=printable(reason), font=font)
    write_atomically(output or pdf, signed.pdf)
    typer.echo(printable(f"Wrote {output or pdf}, signed by {signed.signer}."))
    if signed.visible and signed.undrawn:
        typer.echo(
            f"No font has '{printable(signed.undrawn[0])}', so the seal box shows … from there."
            " The signature holds the whole name. To draw it, sign with --font."
        )
    if signed.markups:
        typer.echo("It is marked up, and these are signed with it:")
        typer.echo("\n".join(f"  {printable(each)}" for each in signed.markups))
    if not signed.visible:
        typer.echo("There is no room for it in a seal box, so the signature is not drawn.")
