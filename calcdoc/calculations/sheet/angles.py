"""Keep an angle that is given in degrees from meeting a bare number as radians.

Inside, every angle is in radians, so `theta <= 30` would hold for any angle that anyone means.
Zero, a multiple of pi, a trigonometric ratio and a ratio of two quantities are sound beside one.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from calcdoc.calculations.sheet.kinds import is_angle
from calcdoc.record import Value
from calcdoc.record.dimensions import Dimensions, Marked, marked, power_of
from calcdoc.record.expression import (
    Binary,
    Call,
    Compare,
    Constant,
    Expression,
    FormulaError,
    Logic,
    Measure,
    Name,
    Negative,
    Test,
    to_text,
    value_of,
    walk,
)
from calcdoc.record.parser import PI
from calcdoc.units import Kind

_IN_SHEETS = 'Give the number its unit, as in "{0} deg", or divide the angle by "1 deg".'


class _Sense(NamedTuple):
    degrees: float = 0
    """The power to which it holds an angle that was given in degrees."""
    radians: bool = False
    """It may stand for radians."""


_BARE, _DEGREES, _RADIANS = _Sense(), _Sense(1), _Sense(0, True)


def _is_of_pi(number: float) -> bool:
    """Zero, or a simple multiple of pi, even as 3.14 or 1.571."""
    twelfths = abs(number) / math.pi * 12
    is_typed_round = round(number, 1) == number != 0
    return (
        twelfths < 49
        and not is_typed_round
        and math.isclose(twelfths, round(twelfths), rel_tol=6e-4)
    )


def factors_of(product: Expression, sign: int = 1) -> Iterator[tuple[Expression, int]]:
    if isinstance(product, Binary) and product.operator in ("*", "/"):
        yield from factors_of(product.left, sign)
        yield from factors_of(product.right, sign if product.operator == "*" else -sign)
    else:
        yield product, sign


def _sense_of(kind: Kind) -> _Sense:
    if isinstance(kind, Marked):
        return _Sense(kind.degrees, not kind.degrees)
    return _DEGREES if kind.units[0] == "deg" else _Sense(0, is_angle(kind) or any(kind.dim))


class Angles:
    """`converted` are the parts of formulas, by identity, that the user has turned to radians."""

    def __init__(
        self,
        kinds: Mapping[str, Kind],
        values: Mapping[str, Value],
        converted: Sequence[Expression] = (),
        advice: str = _IN_SHEETS,
    ) -> None:
        self._kinds, self._values, self._converted = kinds, values, converted
        self._dimensions, self._advice = Dimensions(kinds, values), advice

    def kind(self, expression: Expression, kind: Kind) -> Kind:
        """Check a formula, and mark its kind with what later ones need to know."""
        sense = self._of(expression)
        if any(kind.dim):
            return kind
        if sense.degrees not in (0, 1):
            raise self._refusal(f"{to_text(expression)} would take an angle as radians.")
        return kind if sense in (_BARE, _sense_of(kind)) else marked(kind, sense.degrees)

    def check(self, part: Expression | Test) -> None:
        if isinstance(part, Logic):
            for operand in part.operands:
                self.check(operand)
        elif isinstance(part, Compare):
            self._alike(part.left, part.right)
        else:
            self._of(part)

    def expect(self, expression: Expression, kind: Kind, role: str) -> None:
        """Where an angle is due a bare number will not do, nor degrees where a number is due."""
        sense = self._of(expression)
        if kind.units[0] == "deg" and sense == _BARE and not self._is_sound(expression):
            raise self._refusal(
                f"{role} is an angle, so {self._as_radians(expression)}", expression
            )
        if sense.degrees and not is_angle(kind):
            cause = f"{role} is a bare number, which an angle in degrees would meet as radians."
            raise self._refusal(cause)

    def _refusal(self, cause: str, number: Expression | None = None) -> FormulaError:
        size = self._value(number) if number else None
        return FormulaError(f"{cause} {self._advice.format(f'{size or 30:.4g}')}")

    def _as_radians(self, number: Expression) -> str:
        return f"{to_text(number)} would be taken as radians."

    def _value(self, expression: Expression) -> float | None:
        with suppress(KeyError, FormulaError):
            return value_of(expression, dict(self._values))
        return None

    def _is_sound(self, number: Expression) -> bool:
        size = self._value(number)
        return size is not None and _is_of_pi(size)

    def _of(self, expression: Expression) -> _Sense:
        sense = self._sense(expression)
        return _RADIANS if any(expression is each for each in self._converted) else sense

    def _sense(self, expression: Expression) -> _Sense:
        match expression:
            case Constant():
                return _RADIANS if expression == PI else _BARE
            case Measure():
                return {"deg": _DEGREES, "percent": _BARE}.get(expression.unit, _RADIANS)
            case Name(name):
                return _sense_of(self._kinds[name])
            case Negative(operand):
                return self._of(operand)
            case Binary("+" | "-", left, right):
                return self._alike(left, right)
            case Binary("**", base, exponent):
                self._refuse_degrees(exponent, "an exponent")
                sense = self._of(base)
                power = self._value(exponent) if sense.degrees else 1
                return sense._replace(degrees=sense.degrees * (2 if power is None else power))
            case Binary():
                return self._product(expression)
            case Call():
                return self._call(expression)

    def _refuse_degrees(self, argument: Expression, role: str) -> _Sense:
        if (sense := self._of(argument)).degrees:
            raise self._refusal(f"{role} would take the angle {to_text(argument)} as radians.")
        return sense

    def _call(self, call: Call) -> _Sense:
        first = call.arguments[0]
        if call.function in ("min", "max", "abs"):
            return self._alike(*call.arguments)
        if call.function == "sqrt":
            sense = self._of(first)
            return sense._replace(degrees=sense.degrees / 2)
        if call.function in ("sin", "cos", "tan"):
            if self._of(first).degrees not in (0, 1):
                self._refuse_degrees(first, call.function)
            return _RADIANS
        inner = first.operand if isinstance(first, Negative) else first
        if call.function == "exp" and isinstance(inner, Binary):  # Friction round a bend
            return self._of(inner)._replace(degrees=0)
        sense = self._refuse_degrees(first, call.function)
        return _RADIANS if call.function in ("asin", "acos", "atan") else sense

    def _alike(self, *terms: Expression) -> _Sense:
        senses = [self._of(term) for term in terms]
        in_degrees = [term for term, sense in zip(terms, senses, strict=True) if sense.degrees]
        if not in_degrees and (len(set(senses)) == 1 or any(self._dimensions.alike(*terms).dim)):
            return _RADIANS if _RADIANS in senses else _BARE
        angles = in_degrees or [term for term in terms if is_angle(self._dimensions.of(term))]
        for term, sense in zip(terms, senses, strict=True) if angles else ():
            if sense.degrees or is_angle(self._dimensions.of(term)) or self._is_sound(term):
                continue
            size = abs(self._value(term) or 0.0)
            # Even beside radians, 5 and 22.5 are numbers of degrees.
            is_bare = sense == _BARE and (in_degrees or (size > 1 and size.is_integer()))
            if is_bare or (size > 2 * math.pi and PI not in walk(term)):
                cause = f"{to_text(angles[0])} is an angle, so {self._as_radians(term)}"
                raise self._refusal(cause, term)
        return max(senses, key=lambda sense: (abs(sense.degrees), sense.radians))

    def _product(self, product: Binary) -> _Sense:
        factors = [(each, sign, self._of(each)) for each, sign in factors_of(product)]
        degrees = sum(sign * sense.degrees for _, sign, sense in factors)
        has_radians = any(sense.radians for *_, sense in factors)
        if power_of(math.pi, product) < 0 and (degrees or power_of(180, product) > 0):
            return _BARE  # A number of degrees, or of turns
        if not degrees:
            return _Sense(0, has_radians)
        kinds = [(self._dimensions.of(each), sign, sense) for each, sign, sense in factors]
        if any(sign < 0 and sense.radians and is_angle(kind) for kind, sign, sense in kinds):
            return _RADIANS
        angle = next(each for each, _, sense in factors if sense.degrees)
        for each, sign, _ in factors if degrees > 0 and not isinstance(angle, Measure) else ():
            # Nobody divides an angle into 45 or 360 parts: these are numbers of degrees.
            if sign < 0 and isinstance(each, Constant) and each.value >= 15 and not each.value % 5:
                cause = f"{to_text(angle)} is an angle, so {self._as_radians(each)}"
                raise self._refusal(cause, each)
        if any(any(kind.dim) for kind, *_ in kinds) or (degrees < 0 and has_radians):
            return _RADIANS  # The length of an arc, a stiffness, or sin(x) / x
        if degrees < 0:
            raise self._refusal(f"{to_text(product)} would take {to_text(angle)} as radians.")
        return _Sense(degrees)
