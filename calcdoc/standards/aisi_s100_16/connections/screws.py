"""`type: screwed-joint`, J4. Sheet 1 is under the head, and sheet 2 holds the threads."""

import re
from collections.abc import Iterator
from math import sqrt
from typing import Annotated, Any

from pydantic import BeforeValidator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, Positive
from calcdoc.record import Calculation, Log, Value, clause
from calcdoc.standards.aisi_s100_16.connections.basis import Basis, Factors, within
from calcdoc.standards.aisi_s100_16.connections.inputs import Joint
from calcdoc.standards.aisi_s100_16.connections.pattern import check_distances, draw, pattern
from calcdoc.standards.aisi_s100_16.connections.rupture import check_rupture
from calcdoc.standards.aisi_s100_16.source import AISI, ONE_SOURCE
from calcdoc.units import Force, Length, Number, Stress, inch, ksi

SCREW = Factors(3.00, 0.50)
LEAST_HEAD = 5 / 16 * inch


def _numbered(typed: Any) -> Any:
    """A screw's number N stands for 0.060 + 0.013 N inches."""
    match = re.fullmatch(r"(?:#|no\.?|number) ?(\d{1,2})", str(typed).strip(), re.IGNORECASE)
    return f"{0.06 + 0.013 * int(match[1]):.3f} in" if match else typed


class Washer(Model):
    """A loose, solid steel washer under the head."""

    diameter: Positive[Length]
    """Outside."""
    thickness: Positive[Length]
    """Of the steel."""


class ScrewStrength(Model):
    """The nominal strengths of the screw itself, from its maker's tests."""

    shear: Positive[Force] | None = None
    """In shear."""
    tension: Positive[Force] | None = None
    """In tension."""


class ScrewedJoint(Joint):
    """Two sheets joined by tapping screws, in shear, tension or both."""

    screw: Annotated[Positive[Length], BeforeValidator(_numbered)]
    """Its number, such as `No. 10`, or its nominal diameter."""
    head: Positive[Length] | None = None
    """The diameter of the head, with any integral washer. By default 5/16 in, the least allowed."""
    washer: Washer | None = None
    """A loose washer."""
    penetration: Positive[Length] | None = None
    """Of the threads into the second part. By default right through it."""
    strength: ScrewStrength = ScrewStrength()
    """Without it, the screw itself is NOT CHECKED."""
    eccentric: bool = False
    """The tension pulls unevenly on the head, as through a clip or the flange of a zee."""

    def faults(self) -> Iterator[InputError]:
        yield from super().faults()
        if self.head and self.head <= self.screw:
            yield InputError("is no wider than the screw.", "head")


@clause(AISI, "J4.3.1")
def _sheet_shear(t_1: Length, t_2: Length, d: Length, F_u1: Stress, F_u2: Stress) -> Force:
    P_b1 = 2.7 * t_1 * d * F_u1  # Bearing under the head [Eq. J4.3.1-2]
    P_b2 = 2.7 * t_2 * d * F_u2  # Bearing at the threads [Eq. J4.3.1-3]
    if t_2 / t_1 >= 2.5:  # The screw cannot tilt
        P_nv = min(P_b1, P_b2)  # Shear strength
    else:  # The screw can tilt
        P_t: Force = 4.2 * sqrt(t_2**3 * d) * F_u2  # Tilting [Eq. J4.3.1-1]
        if t_2 / t_1 <= 1:  # Tilting counts in full
            P_nv = min(P_t, P_b1, P_b2)  # Shear strength
        else:  # Tilting counts in part
            P_1 = min(P_t, P_b1, P_b2)  # With tilting
            P_nv = P_1 + (min(P_b1, P_b2) - P_1) * (t_2 / t_1 - 1) / 1.5  # Shear strength
    return P_nv


@clause(AISI, "Eq. J4.4.1-1")
def _pull_out(t_c: Length, d: Length, F_u2: Stress) -> Force:
    P_not = 0.85 * t_c * d * F_u2  # Pull-out
    return P_not


@clause(AISI, "J4.4.2")
def _washer_width(d_hd: Length, d_w: Length, t_w: Length, t_1: Length) -> Length:
    d_prime_w = min(d_hd + 2 * t_w + t_1, d_w, 0.75 * inch)  # Effective diameter
    return d_prime_w


@clause(AISI, "J4.4.2")
def _head_width(d_hd: Length) -> Length:
    d_prime_w = min(d_hd, 0.75 * inch)  # Effective diameter
    return d_prime_w


@clause(AISI, "Eq. J4.4.2-1")
def _pull_over(t_1: Length, d_prime_w: Length, F_u1: Stress) -> Force:
    P_nov = 1.5 * t_1 * d_prime_w * F_u1  # Pull-over
    return P_nov


class _Screws(Basis):
    spec: ScrewedJoint

    def __init__(self, log: Log, spec: ScrewedJoint) -> None:
        super().__init__(log, spec, "screw")
        self.d = Value("d", spec.screw, Length, "Screw diameter")
        self.head = Value("d_hd", spec.head or LEAST_HEAD, Length, "Head diameter")

    def shear(self) -> Value:
        (one, two), title = self.sheets, "Tilting and bearing"
        self.log.heading("Shear")
        P_nv = self.work(_sheet_shear, one.t, two.t, self.d, one.F_u, two.F_u)
        return self.check("shear", title, self.V, P_nv, SCREW)

    def pull_out(self) -> tuple[Value, Value]:
        """One screw's nominal strength, and the joint's available one."""
        two, t_c = self.sheets[1], self.sheets[1].t
        if self.spec.penetration and self.spec.penetration < t_c:
            t_c = Value("t_c", self.spec.penetration, Length, "Penetration")
        P_not = self.work(_pull_out, t_c, self.d, two.F_u)
        return P_not, self.check("pull-out", "Pull-out", self.T, P_not, SCREW)

    def pull_over(self) -> tuple[Value, Value]:
        log, spec, one, widest = self.log, self.spec, self.sheets[0], self.head
        if not spec.head:
            log.require("Use screws with heads at least 5/16 in across.")
        if spec.washer:
            d_w = Value("d_w", spec.washer.diameter, Length, "Washer diameter")
            t_w = Value("t_w", spec.washer.thickness, Length, "Washer thickness")
            width, widest = self.work(_washer_width, self.head, d_w, t_w, one.t), max(d_w, widest)
        else:
            width = self.work(_head_width, self.head)
        if spec.head or spec.washer:
            self.limit("head", "Head or washer", LEAST_HEAD, widest, AISI.cite("J4.4"))
        P_nov = self.work(_pull_over, one.t, width, one.F_u)
        if spec.eccentric:
            note, cite = "Halved, as the pull is eccentric", ONE_SOURCE.cite("J4.5.1")
            P_nov = log.let("P_nove", "P_nov / 2", [P_nov], note, cite, Force)
        else:
            log.assume("The tension pulls evenly on each screw's head, and nothing pries.")
        return P_nov, self.check("pull-over", "Pull-over", self.T, P_nov, SCREW)

    def own(self, force: Value, key: str, symbol: str, number: str) -> Value | None:
        title, cite = f"Screw in {key}", AISI.cite(number)
        if (size := getattr(self.spec.strength, key)) is None:
            reason = f"Give the maker's nominal strength in {key}, under 'strength'."
            self.log.not_checked(f"screw-{key}", title, reason, cite)
            return None
        nominal = self.log.given(symbol, size, Force, f"Nominal strength of the screw in {key}")
        nominal = Value(symbol, size, Force, nominal.note, cite)
        self.check(f"screw-{key}", title, force, nominal, SCREW)
        text = self.log.display.text(size, Force)
        self.log.require(f"Use screws with a nominal strength in {key} of at least {text}.")
        return nominal

    def interaction(
        self, name: str, title: str, formula: str, using: list[Value], most: float, by: Factors
    ) -> None:
        cite = AISI.cite({"pull-over": "J4.5.1", "pull-out": "J4.5.2", "screw": "J4.5.3"}[name])
        ratio = self.log.let("ratio", formula, using, title, cite, Number)
        limit = Value("C_n", most, Number, "Limit on nominal strengths", cite)
        self.log.check(f"combined-{name}", title, ratio, self.available("C_a", limit, by), cite)

    def straight_line(self, name: str, title: str, shear: Value, tension: Value) -> None:
        """Outside the range of the tests behind J4.5, where the specification has no rule."""
        cite, formula = AISI.cite("A1.2(c)"), f"V / {shear.symbol} + T / {tension.symbol}"
        note = "Outside the range of J4.5, so a plain sum"
        ratio = self.log.let("ratio", formula, [self.V, self.T, shear, tension], note, cite, Number)
        self.log.check(f"combined-{name}", title, ratio, 1, cite)

    def combined(self, shear: Value, out: tuple[Value, Value], over: tuple[Value, Value]) -> None:
        (one, two), d, washer = self.sheets, self.d, self.spec.washer
        V, T = self.each(self.V), self.each(self.T)
        using, title = [V, T, d, one.t, two.t, one.F_u, two.F_u, out[0], over[0]], "Shear and pull-"
        if (
            within(0.0285 * inch, one.t, 0.0445 * inch)
            and within(0.216 * inch, d, 0.25 * inch)
            and within(0, max(self.head, washer.diameter if washer else 0), 0.75 * inch)
            and within(0, one.F_u, 70 * ksi)
            and within(0, 2.5 * one.t, two.t)
        ):
            formula = f"{V.symbol} / (2.7 * t_1 * d * F_u1) + 0.71 * {T.symbol} / {over[0].symbol}"
            self.interaction("pull-over", f"{title}over", formula, using, 1.10, Factors(2.35, 0.65))
        else:
            self.straight_line("pull-over", f"{title}over", shear, over[1])
        if (
            within(0.0297 * inch, two.t, 0.0724 * inch)
            and within(0.164 * inch, d, 0.25 * inch)
            and within(0, two.F_u, 121 * ksi)
            and within(1, two.F_u / two.F_y, 1.62)
        ):
            formula = f"{V.symbol} / (4.2 * sqrt(t_2**3 * d) * F_u2) + {T.symbol} / P_not"
            self.interaction("pull-out", f"{title}out", formula, using, 1.15, Factors(2.55, 0.60))
        else:
            self.straight_line("pull-out", f"{title}out", shear, out[1])


def run(log: Log, spec: ScrewedJoint) -> Calculation:
    joint = _Screws(log, spec)
    at, name = pattern(joint, joint.d, joint.d), f"screw{'s' * (joint.n > 1)}"
    draw(joint, at)
    joint.describe(joint.d)
    section = f"{joint.n:g} {name}, {log.display.text(joint.d, Length)}"
    if not within(0.08 * inch, joint.d, 0.25 * inch):
        reason = "The rules are for screws from 0.08 in to 0.25 in."
        log.not_checked("diameter", "Screw diameter", reason, AISI.cite("J4"))
        return joint.finish(section)
    check_distances(joint, at, AISI.cite("J4.1, J4.2"))
    shear = P_nvs = P_nts = None
    if joint.V:
        shear, P_nvs = joint.shear(), joint.own(joint.V, "shear", "P_nvs", "J4.3.2")
    if joint.T:
        log.heading("Tension")
        out, over = joint.pull_out(), joint.pull_over()
        P_nts = joint.own(joint.T, "tension", "P_nts", "J4.4.3")
        if shear:
            log.heading("Shear with tension")
            joint.combined(shear, out, over)
    if P_nvs and P_nts:
        V, T = joint.each(joint.V), joint.each(joint.T)
        formula, using = f"{V.symbol} / P_nvs + {T.symbol} / P_nts", [V, T, P_nvs, P_nts]
        joint.interaction("screw", "Screw in shear and tension", formula, using, 1.3, SCREW)
    check_rupture(joint, at)
    return joint.finish(section)
