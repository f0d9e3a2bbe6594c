import json
import subprocess
import sys
from pathlib import Path

from calcdoc.archive.stored import identical
from calcdoc.project import load_project
from tests.archive.forging import write_project
from tests.archive.other_python import other_sum

ROOT = Path(__file__).parents[2]
# Its four corners are equally far from its centroid, so the last bits must not choose among them.
TUBE = """\
project: {name: Square tube column}
units: mks
calculations:
  - id: C1
    type: member
    standard: is-801-1975
    material: St 50
    section: {shape: tube, depth: 100 mm, width: 100 mm, thickness: 1.6 mm, radius: 1.6 mm}
    length: 2.75 m
    forces: {compression: 6000 kgf}
"""


def test_the_other_sum_has_other_last_bits():
    assert {sum([0.1] * 10), other_sum([0.1] * 10)} == {1.0, 0.9999999999999999}


def test_another_python_works_the_same_steps(tmp_path):
    folder = write_project(tmp_path, {"project.yaml": TUBE})
    command = [sys.executable, "-m", "tests.archive.other_python", "check", folder, "--json"]
    other = subprocess.run(command, cwd=ROOT, capture_output=True, check=False).stdout
    assert identical(json.loads(other), load_project(folder).run().to_json())
