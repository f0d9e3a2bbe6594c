"""`calcdoc comments`."""

from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli.console import print_table, printable
from calcdoc.errors import CalcdocError


def comments(
    marked: Annotated[Path, typer.Argument(help="A package with a reviewer's markups.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", help="The YAML file of comments to write or add to.")
    ] = Path("comments.yaml"),
    package: Annotated[
        Path | None,
        typer.Option(help="The package as built, if the marked copy has no attachments."),
    ] = None,
    trust: Annotated[
        bool, typer.Option("--trust", help="Let the Python that the package carries run.")
    ] = False,
) -> None:
    """Turn a reviewer's PDF markups into review comments."""
    from calcdoc.archive.comments import gather
    from calcdoc.archive.findings import counted
    from calcdoc.project.merging import merge

    if output.suffix.lower() not in (".yaml", ".yml"):
        raise CalcdocError(f"cannot write {output}: the name must end in .yaml.")
    found = gather(marked, package, trust=trust)
    if not found.comments:
        typer.echo(printable(f"{marked} has no markups. Flattened ones cannot be read."))
        return
    if not (new := merge(output, found.comments)):
        typer.echo(printable(f"{output} already has every markup of {marked}."))
        return
    rows = [["On", "Step", "By", "Comment"]]
    for each in new:
        text = " ".join(each["comment"].split())
        step = f"{each['step']} {each['symbol']}" if "step" in each else ""
        short = text if len(text) <= 50 else text[:49] + "…"
        rows.append([each.get("calculation", "General"), step, each.get("by", ""), short])
    print_table(rows)
    known = len(found.comments) - len(new)
    lines = ["", f"Added {counted(len(new), 'comment')} to {output}."]
    lines[-1] += f" It already had {known}." if known else ""
    if not found.file or Path(found.file).name != output.name:
        lines.append(f"To print them, put 'comments: {output.name}' in the project file.")
    typer.echo("\n".join(map(printable, lines)))
