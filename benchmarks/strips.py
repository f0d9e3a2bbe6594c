"""The finite strip solver beside cufsm-rs-py: `python -m benchmarks.strips`."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("RAYON_NUM_THREADS", "1")

import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import cufsm_rs
import numpy as np

from calcdoc.analysis.finite_strip import StripModel
from calcdoc.analysis.signature import Signature, signature
from calcdoc.project import load_project
from calcdoc.sections.thin import thin_section
from calcdoc.sections.thin.webs import Face
from calcdoc.units import inch, ksi

T = TypeVar("T")
E, MU = 29_500 * ksi, 0.3
LENGTHS = np.geomspace(1, 200, 50) * inch
CASES: list[tuple[str, Face | None]] = [
    ("600S162-54", None),
    ("9CS2.5x059", "top"),
    ("8ZS2.25x059", "top"),
    ("600T125-54", None),
]


def timed(work: Callable[[], T]) -> tuple[float, T]:
    """The median CPU time of five runs, after one that is not counted."""
    found, times = work(), []
    for _ in range(5):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return statistics.median(times), found


def compare(name: str, face: Face | None) -> str:
    """Both assemble the same mesh, and give a load and a mode at the same half-wavelengths."""
    mesh = Signature(thin_section(name), face, (E, MU), (0, 0))

    def ours() -> list[float]:
        model = StripModel(mesh.strips, E, MU)
        return [model.buckle(length)[0] / ksi for length in LENGTHS]

    def theirs() -> list[float]:
        nodes = enumerate(mesh.nodes, 1)
        model = cufsm_rs.Model(
            prop=[[1, E / ksi, E / ksi, MU, MU, E / ksi / (2 * (1 + MU))]],
            node=[[n, x / inch, y / inch, 1, 1, 1, 1, mesh.stress((x, y))] for n, (x, y) in nodes],
            elem=[[n, n, n + 1, strip.t / inch, 1] for n, strip in enumerate(mesh.strips, 1)],
        )
        return list(cufsm_rs.signature(model, LENGTHS / inch).load_factors[:, 0])

    (own, loads), (peer, others) = timed(ours), timed(theirs)
    apart = max(abs(a / b - 1) for a, b in zip(loads, others, strict=True))
    cells = f"{1000 * own:.1f} | {1000 * peer:.1f} | {own / peer:.2f} | {100 * apart:.3f} %"
    return f"| {name}, {'bending' if face else 'compression'} | {len(mesh.strips)} | {cells} |"


def solutions(members: int) -> int:
    """How many signature curves a project of so many joists of one section solves."""
    joists = (
        f"  - {{id: J{n}, span: {100 + n} in, loads: [{{case: L, line: {20 + n} plf}}]}}\n"
        for n in range(members)
    )
    text = (
        "project: {name: Joists}\n"
        "defaults: {type: beam, standard: aisi-s100-16, procedure: direct-strength, section:"
        " 9CS2.5x059, material: Grade 55, bracing: continuous, bearing: none}\n"
        f"calculations:\n{''.join(joists)}"
    )
    signature.cache_clear()
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "project.yaml").write_text(text, encoding="utf-8")
        load_project(folder).run()
    return signature.cache_info().misses


def main() -> None:
    print("| Section | Strips | calcdoc, ms | cufsm-rs-py, ms | Ratio | Greatest difference |")
    for case in CASES:
        print(compare(*case))
    print(f"Curves solved for 1 joist: {solutions(1)}; for 40: {solutions(40)}.")


if __name__ == "__main__":
    main()
