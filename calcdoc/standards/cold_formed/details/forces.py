"""The force on a connection, and the allowance for wind and earthquake."""

from calcdoc.inputs import Model, Positive
from calcdoc.record import Citation, Log, Value
from calcdoc.units import Force


class Transient(Model):
    """The key of every detail whose allowable stresses rise under wind or earthquake."""

    wind_or_earthquake: bool = False
    """The forces include wind or earthquake, so allowable stresses rise by a third."""


class Connected(Transient):
    """The force that a connection transmits."""

    force: Positive[Force]
    """The force transmitted, at service level."""
    reversal: Positive[Force] | None = None
    """The greatest force the other way, unless wind or earthquake causes it. The connection is
    proportioned for the sum."""


def design_force(log: Log, spec: Connected, clause: Citation) -> Value:
    if spec.reversal is None:
        return log.given("P", spec.force, Force, "Force transmitted")
    both = (
        Value("P_1", spec.force, Force, "Force transmitted"),
        Value("P_2", spec.reversal, Force, "Force on reversal"),
    )
    return log.let("P", "P_1 + P_2", both, "Design force, with reversal", clause)


def increased(log: Log, spec: Transient, allowable: float, clause: Citation) -> Value:
    """An allowable stress or force, a third higher if wind or earthquake acts."""
    assert isinstance(allowable, Value)
    if not spec.wind_or_earthquake:
        return allowable
    log.require("Check the forces without wind or earthquake in a separate calculation.")
    symbol, note = allowable.symbol, "With wind or earthquake"
    return log.let(f"{symbol}_w", f"4 / 3 * {symbol}", [allowable], note, clause, allowable.kind)
