"""Print and publish a section's gross properties, which no standard affects."""

from calcdoc.record import GEOMETRY, Log
from calcdoc.sections.fabricated import FabricatedShape
from calcdoc.sections.rolled import PROPERTIES, RolledShape
from calcdoc.sections.rolled_drawing import rolled_drawing
from calcdoc.sections.thin.working import Gross
from calcdoc.units import Inertia, Length


def report_rolled(log: Log, shape: RolledShape) -> None:
    log.figure(rolled_drawing(shape, log.display))
    if isinstance(shape, FabricatedShape):
        shape.work(log)
    for value in (shape[key] for key in PROPERTIES if key in shape):
        log.show(value)
        log.publish(value)
    radii = [shape[key] for key in ("r_x", "r_y", "r_z") if key in shape]
    formula = f"min({', '.join(radius.symbol for radius in radii)})"
    log.publish(log.let("r_min", formula, radii, "Least radius of gyration", GEOMETRY, Length))
    if shape.family != "L":
        log.publish(log.given("I_xy", 0, Inertia, "Product of inertia, by symmetry", GEOMETRY))


def report_formed(log: Log, gross: Gross) -> None:
    """It follows the element table about x. A repeating profile has nothing about y."""
    for value in (gross.A, gross.I_x, gross.r_x, gross.modulus(log, "x")):
        log.publish(value)
    if gross.section.pitch:
        return
    gross.show(log, "y")
    log.show(gross.I_xy)
    if gross.I_xy:
        gross.principal(log, "+")
        log.show(gross.angle)
    for value in (gross.I_y, gross.r_y, gross.I_xy, gross.least_radius(log)):
        log.publish(value)
    log.show(*gross.torsion)
