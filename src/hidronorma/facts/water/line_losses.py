"""Velocity, friction and local losses of a line at its design flow."""

from dataclasses import replace

import numpy as np

from hidronorma.arrays import Mask
from hidronorma.facts.catalogue import fact, from_pack
from hidronorma.facts.columns import Gap, Gaps, Numbers, failure, merge, missing
from hidronorma.facts.ranges import add, either, first, is_given, larger, lift, multiply, select, total
from hidronorma.facts.store import Facts
from hidronorma.hydraulics import friction
from hidronorma.text import Text
from hidronorma.units.magnitudes import HEAD, NUMBER, VELOCITY

SMOOTHER = Gap(
    "ambiguous",
    text=Text(
        "El proyecto usa un coeficiente de pérdida menor que el de la norma, y el resultado cambia "
        "con el de esta.",
        "The project uses a lower loss coefficient than the norm's, and the verdict changes with the norm's.",
    ),
)

from_pack(
    "line.norm_friction_factor", NUMBER, Text("factor de fricción de la norma", "the norm's friction factor")
)
from_pack("line_fitting.norm_k", NUMBER, Text("coeficiente k de la norma", "the norm's k"))


def everywhere(value: float, like: Numbers) -> Numbers:
    return Numbers.constant(value, len(like))


def rows_with(column: Numbers, reason: str) -> Mask:
    """Where one of the column's gaps has that reason."""
    found = [rows for gap, rows in column.gaps.items() if gap.reason == reason]
    return np.asarray(np.logical_or.reduce([np.zeros(len(column), bool), *found]))


def at_least(floor: Numbers, rows: Mask, why: Gaps) -> Numbers:
    """On those rows, a figure of which only the lower bound is known."""
    high = np.where(rows, np.inf, floor.high)
    return Numbers.between(floor.value, floor.low, high, merge(floor.gaps, merge(why, where=rows)))


def _constant(facts: Facts, name: str, like: Numbers) -> Numbers:
    text = Text("La norma elegida no define {n}.", "The chosen norm does not define {n}.").format(n=name)
    return Numbers.of(np.full(len(like), facts.figure(name) or np.nan), failure(text))


def _surviving(own: Numbers, norm: Numbers) -> Numbers:
    """From the project's figure up to the norm's, where that is greater."""
    upper = larger(own, norm)
    lower = (own.high < norm.low) & own.bounded
    return Numbers.between(own.value, own.low, upper.high, merge(own.gaps, upper.gaps, {SMOOTHER: lower}))


def _nearest(theirs: Numbers, ours: Numbers) -> Numbers:
    """Where the norm leaves a range open, the figure of it that is nearest to the designer's."""
    free = ours.bounded & is_given(theirs) & ~rows_with(ours, "missing_data")
    return select(free, Numbers.of(np.clip(theirs.value, ours.low, ours.high)), ours)


def _colebrook(facts: Facts, flow: Numbers, bore: Numbers, roughness: Numbers) -> Numbers:
    viscosity = facts.figure("water_viscosity") or friction.WATER_VISCOSITY
    reynolds = lift(lambda q, d: friction.reynolds(q, d, viscosity), flow, bore)
    return lift(friction.colebrook_factor, reynolds, lift(np.divide, roughness, bore))


def _loss(facts: Facts, line: str, bore: Numbers, n: Numbers, f: Numbers) -> Numbers:
    """Friction by the line's formula; `line` is the path that leads to it."""
    flow, length = facts.numbers(f"{line}.flow"), facts.numbers(f"{line}.length")
    formula, c = facts.labels(f"{line}.friction"), facts.numbers(f"{line}.hazen_williams_c")
    manning = lift(friction.manning_loss, flow, length, bore, n, _constant(facts, "manning_constant", flow))
    darcy = lift(friction.darcy_loss, flow, length, bore, f, _constant(facts, "gravity", flow))
    hazen = lift(friction.hazen_williams_loss, flow, length, bore, c)
    # With no formula named, a coefficient of another one leaves both possible.
    unnamed = manning
    bare = formula.open & ~is_given(facts.numbers(f"{line}.manning_n"))
    for_darcy = is_given(facts.numbers(f"{line}.friction_factor")) | is_given(
        facts.numbers(f"{line}.roughness")
    )
    for other, hinted in ((darcy, for_darcy), (hazen, is_given(c))):
        unnamed = select(
            bare & hinted, either(unnamed, other, {missing("line.friction"): bare & hinted}), unnamed
        )
    if formula.open.any():
        facts.assume(
            Text(
                "Las líneas que no indican fórmula de fricción se calculan con la de Manning.",
                "Lines that name no friction formula are calculated by Manning's.",
            )
        )
    named = select(formula.among("darcy_weisbach").yes, darcy, unnamed)
    return select(formula.among("hazen_williams").yes, hazen, named)


@fact("line.velocity", VELOCITY, Text("velocidad", "velocity"), method=Text("V = Q / A.", "V = Q / A."))
def velocity(facts: Facts) -> Numbers:
    return lift(friction.velocity, facts.numbers("line.flow"), facts.numbers("line.bore"))


@fact(
    "line.colebrook_factor",
    NUMBER,
    Text("factor de fricción de Colebrook-White", "Colebrook-White friction factor"),
    method=Text(
        "1/√f = −2 log(ε/3.7D + 2.51/(Re √f)), que es el diagrama de Moody; 64/Re en flujo laminar.",
        "1/√f = −2 log(ε/3.7D + 2.51/(Re √f)), which is the Moody chart; 64/Re in laminar flow.",
    ),
)
def colebrook_factor(facts: Facts) -> Numbers:
    return _colebrook(facts, *(facts.numbers(f"line.{name}") for name in ("flow", "bore", "roughness")))


@fact(
    "line.n",
    NUMBER,
    Text("n de Manning de cálculo", "Manning n used"),
    method=Text("La del proyecto; si falta, la de la norma.", "The project's; else the norm's."),
)
def manning_n(facts: Facts) -> Numbers:
    own, norm = facts.numbers("line.manning_n"), facts.numbers("line.norm_manning_n")
    return select(is_given(own), own, replace(norm, gaps=merge(norm.gaps, merge(own.gaps, where=norm.open))))


@fact(
    "line.own_friction_loss",
    HEAD,
    Text(
        "pérdida por fricción con los coeficientes del proyecto",
        "friction loss with the project's coefficients",
    ),
    method=Text(
        "Manning, K n² L Q² / D^(16/3), con la K de la norma; Darcy-Weisbach, f (L/D) V²/2g; "
        "o Hazen-Williams, 10.667 L (Q/C)^1.852 / D^4.871.",
        "Manning, K n² L Q² / D^(16/3), with the norm's K; Darcy-Weisbach, f (L/D) V²/2g; "
        "or Hazen-Williams, 10.667 L (Q/C)^1.852 / D^4.871.",
    ),
)
def own_friction_loss(facts: Facts) -> Numbers:
    f = first(facts.numbers("line.friction_factor"), facts.numbers("line.norm_friction_factor"))
    return _loss(facts, "line", facts.numbers("line.bore"), facts.numbers("line.n"), f)


@fact(
    "line.friction_loss",
    HEAD,
    Text("pérdida por fricción", "friction loss"),
    method=Text(
        "Con los coeficientes del proyecto. Si su n o su f es menor que la de la norma, llega hasta "
        "la pérdida con esta.",
        "With the project's coefficients. If its n or f is below the norm's, it reaches up to the "
        "loss with the norm's.",
    ),
)
def friction_loss(facts: Facts) -> Numbers:
    own, bore = facts.numbers("line.own_friction_loss"), facts.numbers("line.bore")
    n, norm_n = facts.numbers("line.n"), facts.numbers("line.norm_manning_n")
    n = select(rows_with(norm_n, "not_computable") & ~rows_with(norm_n, "missing_data"), n, larger(n, norm_n))
    f, norm_f = facts.numbers("line.friction_factor"), facts.numbers("line.norm_friction_factor")
    smooth = _colebrook(facts, facts.numbers("line.flow"), bore, everywhere(0, bore))
    floor = select(is_given(facts.numbers("line.roughness")), norm_f, smooth)
    loss = _surviving(own, _loss(facts, "line", bore, n, select(is_given(f), larger(f, floor), norm_f)))
    return larger(loss, everywhere(0, loss))


@fact(
    "line_alternative.friction_loss",
    HEAD,
    Text("pérdida por fricción de la alternativa", "friction loss of the alternative"),
    method=Text(
        "La fórmula y los coeficientes de la línea con este diámetro; con rugosidad, f es la de "
        "Colebrook-White.",
        "The line's formula and coefficients with this bore; given a roughness, f is Colebrook-White's.",
    ),
)
def alternative_loss(facts: Facts) -> Numbers:
    line, bore = "line_alternative.line", facts.numbers("line_alternative.bore")
    f = _colebrook(facts, facts.numbers(f"{line}.flow"), bore, facts.numbers(f"{line}.roughness"))
    return _loss(
        facts, line, bore, facts.numbers(f"{line}.n"), first(f, facts.numbers(f"{line}.friction_factor"))
    )


@fact(
    "line_fitting.nearest_k",
    NUMBER,
    Text("coeficiente k de la norma", "the norm's k"),
    method=Text(
        "Si la norma da un intervalo, el valor de este más cercano al del proyecto.",
        "Where the norm gives a range, the figure in it nearest to the project's.",
    ),
)
def nearest_k(facts: Facts) -> Numbers:
    return _nearest(facts.numbers("line_fitting.k"), facts.numbers("line_fitting.norm_k"))


def _local_loss(facts: Facts, *, surviving: bool) -> Numbers:
    """Of the fittings listed; unknown where the list was left out."""
    own, norm = facts.numbers("line_fitting.k"), facts.numbers("line_fitting.nearest_k")
    k = first(own, norm)
    if surviving:
        k = select(is_given(own) & norm.bounded, _surviving(own, norm), k)
    bore = select(
        is_given(outlet := facts.numbers("line_fitting.outlet_diameter")),
        outlet,
        facts.numbers("line_fitting.line.bore"),
    )
    flow, gravity = facts.numbers("line_fitting.line.flow"), _constant(facts, "gravity", k)
    velocity_head = lift(lambda q, d, g: friction.local_loss(q, d, 1.0, g), flow, bore, gravity)
    count = first(facts.numbers("line_fitting.count"), everywhere(1, k))
    each = larger(multiply(multiply(count, k), velocity_head), everywhere(0, k))
    summed = total(each, facts.rows("line_fitting.line").index, facts.size("line"))
    return summed.without(facts.column("line.fittings").open, missing("line.fittings"))


@fact(
    "line.own_local_loss",
    HEAD,
    Text(
        "pérdidas locales con los coeficientes del proyecto", "local losses with the project's coefficients"
    ),
    method=Text(
        "Σ k V²/2g. Si la norma deja k en un intervalo, la suma posible más cercana a la de la memoria.",
        "Σ k V²/2g. Where the norm leaves k within a range, the possible sum nearest to the stated one.",
    ),
)
def own_local_loss(facts: Facts) -> Numbers:
    return _nearest(facts.numbers("line.stated_local_loss"), _local_loss(facts, surviving=False))


@fact(
    "line.head_loss",
    HEAD,
    Text("pérdida de carga total", "total head loss"),
    method=Text(
        "La fricción más Σ k V²/2g de las piezas especiales listadas.",
        "Friction plus Σ k V²/2g of the fittings listed.",
    ),
)
def head_loss(facts: Facts) -> Numbers:
    local = _local_loss(facts, surviving=True)
    # A designer who states local losses has fittings, listed or not.
    neglected = facts.column("line.fittings").open & ~(facts.numbers("line.stated_local_loss").value > 0)
    if neglected.any():
        facts.assume(
            Text(
                "En las líneas sin lista de piezas especiales no se cuentan pérdidas locales.",
                "No local losses are counted on lines with no list of fittings.",
            )
        )
    zero = everywhere(0, local)
    return add(facts.numbers("line.friction_loss"), select(neglected, zero, larger(local, zero)))
