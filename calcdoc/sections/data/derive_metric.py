"""Write aisc_v16_metric.csv from AISC's own workbook.

python derive_metric.py aisc-shapes-database-v16.0.xlsx
"""

import re
import sys
from pathlib import Path

from openpyxl import load_workbook


def main(workbook: str) -> None:
    heads, *rows = load_workbook(workbook, read_only=True)["Database v16.0"].values
    us, metric = (index for index, head in enumerate(heads) if head == "AISC_Manual_Label")
    text = "".join(f"{row[us]},{row[metric]}\n" for row in rows if row[us])
    spelled = re.sub(r"X(?=\d)", "x", text)
    Path(__file__).with_name("aisc_v16_metric.csv").write_text("name,metric\n" + spelled)


if __name__ == "__main__":
    main(*sys.argv[1:])
