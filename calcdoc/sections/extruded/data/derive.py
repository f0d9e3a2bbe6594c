"""Write shapes.csv from efficalc's section table: `python derive.py`, with efficalc installed."""

import csv
import sqlite3
from fractions import Fraction
from importlib.metadata import distribution
from pathlib import Path

_QUERIES = {
    "I": "Size, d, b, tf, tw, R1, 0 from aluminum_wide_flange where Type like 'Aluminum%'",
    "CS": "Size, d, b, tf, tw, R1, 0 from aluminum_channel where Type like 'Aluminum%'",
    "RT": "Size, d, b, t, t, 0, 0 from aluminum_rectangular",
    "OD": "Size, OD, 0, t, t, 0, 0 from aluminum_circular where Size like 'HSS%'",
    "Pipe": "Size, OD, 0, t, t, 0, 0 from aluminum_circular where Size like 'PIPE%'",
    "L": "Size, d, b, t, t, R1, R2 from aluminum_angle",
}


def _inches(size: float) -> str:
    whole, part = divmod(Fraction(round(size * 16), 16), 1)
    if abs(whole + part - size) > 0.0006:
        return f"{size:g}"
    return "-".join(str(each) for each in (whole, part) if each)


def _name(family: str, listed: str, d: float, b: float, t: float) -> str:
    """The table's own names are unevenly typed."""
    if family in ("I", "CS"):
        return f"{family} {d:g}x{listed.split()[-1]}"
    if family == "Pipe":
        _, size, _, schedule = listed.split()
        return f"Pipe {_inches(float(Fraction(size)))} Sch {schedule}"
    if family == "OD":
        return f"OD {d:g}x{t:g}"
    return f"{family} {'x'.join(map(_inches, (d, b, t)))}"


def main() -> None:
    source = distribution("efficalc").locate_file("efficalc/sections/section_properties.db")
    table = sqlite3.connect(str(source))
    with Path(__file__).with_name("shapes.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["name", "d", "b", "t_f", "t_w", "fillet", "toe"])
        for family, query in _QUERIES.items():
            for listed, *sizes in sorted(table.execute(f"select {query}"), key=lambda r: r[1:]):
                writer.writerow([_name(family, listed, *sizes[:3]), *(f"{s:g}" for s in sizes)])


if __name__ == "__main__":
    main()
