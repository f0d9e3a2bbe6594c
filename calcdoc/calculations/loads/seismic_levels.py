"""The base shear up the height: level forces, diaphragms and drift."""

from itertools import accumulate

from calcdoc.calculations.loads import figures
from calcdoc.calculations.loads import seismic_clauses as clauses
from calcdoc.calculations.loads.seismic_inputs import SeismicInput
from calcdoc.calculations.loads.working import Work
from calcdoc.record import GEOMETRY, STATICS, Value
from calcdoc.record.items import literal
from calcdoc.units import Force, Length, Moment, Number, Span

_DRIFTS = {
    "other": (0.020, 0.020, 0.015, 0.010),
    "accommodating": (0.025, 0.025, 0.020, 0.015),
    "masonry-cantilever": (0.010,) * 4,
    "masonry": (0.007,) * 4,
}


def distributed(work: Work, spec: SeismicInput, V: Value, T: Value, w: list[Value]) -> list[Value]:
    log, cited = work.log, work.cite("12.8.3")
    log.publish(k := work.run(clauses.exponent, T))
    h = [
        Value(f"h_{n}", level.height, Span, f"Height of {literal(level.name)}")
        for n, level in enumerate(spec.levels, 1)
    ]
    top = h[-1].symbol
    terms = [f"{a.symbol} * ({b.symbol} / {top}) ** k" for a, b in zip(w[:-1], h, strict=False)]
    terms.append(w[-1].symbol)
    using = [V, k, *w, *h]
    total = log.let("W_k", " + ".join(terms), using, "Weights, scaled by height", cited, Force)
    forces = [
        log.let(
            f"F_{n}",
            f"V * {term} / W_k",
            [*using, total],
            f"Force at {literal(level.name)}",
            cited,
            Force,
        )
        for n, (term, level) in enumerate(zip(terms, spec.levels, strict=True), 1)
    ]
    formula = " + ".join(f"{F.symbol} * {z.symbol}" for F, z in zip(forces, h, strict=True))
    log.publish(
        log.let("M", formula, [*forces, *h], "Overturning moment at the base", STATICS, Moment)
    )
    return forces


def diaphragms(
    work: Work, spec: SeismicInput, forces: list[Value], w: list[Value], S_DS: Value, I_e: Value
) -> None:
    log = work.log
    rows: list[list[str | float]] = []
    shears, weights = ([*accumulate(each[::-1])][::-1] for each in (forces, w))
    log.heading("Diaphragms")
    for n, level in reversed([*enumerate(spec.levels)]):
        name, own = literal(level.name), level.diaphragm_weight
        log.heading(name, 2)
        F_p = work.run(
            clauses.diaphragm.named(F_p=f"F_p{n + 1}"),
            Value("Sigma_F", shears[n], Force, f"Forces from {name} up", STATICS),
            Value("Sigma_w", weights[n], Force, f"Weights from {name} up", STATICS),
            Value("w_p", own, Force, "Weight on the diaphragm") if own else w[n],
            S_DS,
            I_e,
        )
        log.publish(forces[n], f"F_{level.key}")
        log.publish(F_p, f"Fp_{level.key}")
        rows.append([name, level.height, w[n], forces[n], shears[n], F_p])
    heads = [(head, Force) for head in ("Weight", "Force", "Story shear", "Diaphragm force")]
    log.table("Forces up the height, at strength level", ["Level", ("Height", Span), *heads], rows)
    shown = [(x.name, x.height, [F]) for x, F in zip(spec.levels, forces, strict=True)]
    log.figure(figures.level_forces(log.display, "Earthquake forces, in either direction", shown))


def drifts(work: Work, spec: SeismicInput, rho: Value, C_d: Value, I_e: Value) -> float:
    """Returns the allowable drift over a story's height."""
    log, cited, base, moved = work.log, work.cite("Table 12.12-1"), 0.0, 0.0
    log.heading("Story drift")
    size = work.site.by_risk(*_DRIFTS[spec.finishes])
    r_a = log.given("r_a", size, Number, "Allowable drift over the story's height", cited)
    is_moment = "moment-frame" in f"{spec.system} {spec.period_type}"
    formula = "r_a * h_s" + " / rho" * (is_moment and work.site.categories[2] >= "D")
    for level in spec.levels:
        name = literal(level.name)
        h_s = Value("h_s", level.height - base, Span, f"Story below {name}", GEOMETRY)
        allowed = log.let("Delta_a", formula, [r_a, h_s, rho], "Allowable drift", cited, Length)
        log.publish(allowed, f"Delta_a_{level.key}")
        if level.displacement is not None:
            top = Value("delta_top", level.displacement, Length, f"Elastic displacement of {name}")
            below = Value("delta_below", moved, Length, "That of the level below")
            log.case = f"below {level.name}"
            log.check(
                "drift",
                "Story drift",
                work.run(clauses.story_drift, C_d, top, below, I_e),
                allowed,
                cited,
            )
            log.case, moved = "", level.displacement
        base = level.height
    if spec.levels[0].displacement is None:
        log.require("Check the story drifts, in a frame or by each level's 'displacement'.")
    return float(allowed / h_s)
