"""Random rules, each with what it means for one line whose data are all known.

A term is its text and a plain Python function of a `Case`. Nothing here uses the evaluator.
"""

import math
import operator
from typing import Any, NamedTuple

# Each input's unit and the values it takes, in that unit. Many coincide, so that limits are met exactly.
LINE = {
    "length": ("m", [1, 2, 2.5, 4, 10]),
    "static_lift": ("m", [0.5, 1, 2, 3, 10]),
    "start_level": ("m", [-4, -1, 0, 1, 2.5]),
    "diameter": ("mm", [50, 50.8, 75, 76.2, 80, 90, 100, 101.6]),
    "role": ("", ["conduction", "feeder"]),
    "drive": ("", ["pumped", "gravity", "mixed"]),
    "between_properties": ("", [True, False]),
}
VALVE = {"station": ("m", [0, 0.5, 1]), "bypass": ("", [True, False])}
# Leaving one of these out means that there is none, so they are never filled in.
STATED = {"stated_friction_loss": ("m", [1, 2, 2.5, 4]), "corridor_width": ("m", [1, 2, 3])}
CONSTANTS = {
    "metre": "100 cm",
    "three": '3"',
    "hundred": "100 mm",
    "eighty": "80 mm",
    "seventy_five": "75 mm",
}
SIZES = {"three": 76.2, "hundred": 100, "eighty": 80, "seventy_five": 75}
TRADE = {50: 50.8, 75: 76.2, 80: 76.2, 100: 101.6}

PACK = """
id: own
doubts: {d: {resolution: readings, es: duda, en: doubt}}
tables:
  by_drive:
    <<: &table {title: {es: Tabla, en: Table}, source: {section: "1"}, columns: {x: number}}
    keys: [choice, choice]
    rows: [[pumped, any, 2], [gravity, "yes", -1], [gravity, "no", [1, 3]]]
    otherwise: [4]
  bands:
    <<: *table
    keys: [number]
    between: neighbours
    rows: [["< 1", 3], [2..2.5, 1], [2.5..4, 2], ["> 4 <= 10", null], ["> 10", 0]]
  curve:
    <<: *table
    keys: [choice, number]
    between: interpolate
    rows: [[any, -5, 0], [any, 1, 3], [feeder, 4, 1], [conduction, 4, 6], [any, 12, 2]]
  by_size:
    <<: *table
    keys: [mm]
    rows: [["<= 75", 1], ["> 75 < 101.6", 2], [">= 101.6", 3]]
"""
RELATIONS = {">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt}
RELATIONS |= {"==": operator.eq, "!=": operator.ne}
IDLE = "idle"  # Holds only because nothing was stated.


class Case:
    """A line, and one way to settle whatever the norm leaves open."""

    def __init__(self, line, rng):
        self.line, self.rng, self.valve, self.doubtful = line, rng, None, False

    def one_of(self, *options):
        self.doubtful |= len(set(options)) > 1
        return self.rng.choice(options)

    def each(self, term):
        outer, results = self.valve, []
        for valve in self.line["valves"]:
            self.valve = valve
            results.append(term.of(self))
        self.valve = outer
        return results


class Term(NamedTuple):
    text: str
    of: Any


def term(text, meaning, *parts):
    """Every part is worked out, needed or not: a case with an undefined part has no scalar verdict."""
    return Term(text.format(*(p.text for p in parts)), lambda c: meaning(*[p.of(c) for p in parts]))


def holds(a, relation, b):
    return RELATIONS[relation](a, a if math.isclose(a, b, rel_tol=1e-9) else b)


def sized(a, relation, b):
    return holds(a, relation, a if TRADE.get(a, a) == TRADE.get(b, b) else b)


def every(answers):
    return all(answers) and (IDLE if answers and set(answers) == {IDLE} else True)


def one(answers):
    return True in answers or (IDLE in answers and IDLE)


def real(x):
    if isinstance(x, complex) or not abs(x) < 1e9:
        raise ValueError(x)
    return x


def whole(rounding):
    return lambda x: round(x) if math.isclose(x, round(x), rel_tol=1e-9) else rounding(x)


def allowance(stated, ours):
    return max(0.005 * abs(ours), 0.5 if stated == int(stated) else 0.05)


def agrees(stated, ours):
    if stated is None:
        return IDLE
    return holds(stated, ">=", ours - allowance(stated, ours)) and holds(
        stated, "<=", ours + allowance(stated, ours)
    )


def covers(designed, ours):
    return holds(designed, ">=", ours - min(allowance(designed, ours), 0.05 * abs(ours)))


def by_drive(case, drive, flag):
    return 2 if drive == "pumped" else 4 if drive == "mixed" else case.one_of(1, 2, 3) if not flag else -1


def bands(case, x):
    for relation, edge, values in [("<", 1, [3]), ("<", 2, [1, 3]), ("<", 2.5, [1]), ("<=", 2.5, [1, 2])]:
        if holds(x, relation, edge):
            return case.one_of(*values)
    return 2 if holds(x, "<=", 4) else real(math.nan) if holds(x, "<=", 10) else 0


def curve(role, x):
    points = [(-5, 0), (1, 3), (4, 1 if role == "feeder" else 6), (12, 2)]
    for (x0, y0), (x1, y1) in zip(points, points[1:], strict=False):  # noqa: RUF007
        if holds(x, ">=", x0) and holds(x, "<=", x1):
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    raise ValueError(x)


def by_size(size):
    return 1 if sized(size, "<=", 75) else 2 if sized(size, "<", 101.6) else 3


FUNCTIONS = {
    "abs({})": abs,
    "(-{})": operator.neg,
    "sqrt({})": math.sqrt,
    "exp({})": math.exp,
    "ln({})": math.log,
    "log10({})": math.log10,
    "ceil({})": whole(math.ceil),
    "floor({})": whole(math.floor),
    'sin(quantity({}, "rad"))': math.sin,
    'cos(quantity({}, "rad"))': math.cos,
    'tan(quantity({}, "rad"))': math.tan,
    'number(atan({}), "rad")': math.atan,
    'number(asin({}), "rad")': math.asin,
    'number(acos({}), "rad")': math.acos,
    'number(head(pressure({} * metre)), "m")': float,
    **{f"({{}} ** {power})": lambda x, power=power: x**power for power in (2, 3, -1, -2, 0, 1.5)},
}
OPERATIONS = {
    "({} + {})": operator.add,
    "({} - {})": operator.sub,
    "({} * {})": operator.mul,
    "({} / {})": operator.truediv,
    "({} ** {})": operator.pow,
    "min({}, {})": min,
    "max({}, {})": max,
}
CASE = Term("", lambda case: case)


def field(name):
    return Term(f"line.{name}", lambda case: case.line.get(name))


def constant(value, text=None):
    return Term(text or (f"({value})" if value < 0 else str(value)), lambda _: value)


class Maker:
    """Writes random terms. `inside` an aggregate, they may speak of its valve."""

    def __init__(self, rng):
        self.rng, self.inside, self.let = rng, False, {}

    def pick(self, options):
        return self.rng.choice(list(options))

    def length(self, depth):
        """A figure as the designer wrote it."""
        if depth and self.rng.random() < 0.4:
            return self.conditional(self.length, depth)
        return field(self.pick(["length", "static_lift"]))

    def size(self, depth):
        kind = self.rng.randrange(6 if depth else 2)
        if kind < 2:
            name = self.pick(SIZES)
            return constant(SIZES[name], name) if kind else field("diameter")
        if kind < 4:
            return self.conditional(self.size, depth)
        return self.either(self.size(0), self.size(0))

    def conditional(self, make, depth):
        parts = make(depth - 1), self.condition(depth - 1), make(depth - 1)
        return term("({} if {} else {})", lambda a, test, b: a if test else b, *parts)

    def either(self, a, b):
        return term('either({1}, {2}, "d")', Case.one_of, CASE, a, b)

    def aggregate(self, name, make, meaning, depth):
        outer, self.inside = self.inside, True
        body, test = make(depth - 1), self.condition(depth - 1) if self.rng.random() < 0.6 else None
        self.inside = outer
        pair = term("", lambda *both: both, body, test or constant(True))
        valves = self.pick(["line.valves", "valves"])
        self.let["valves"] = "line.valves"
        text = f"{name}({body.text} for v in {valves}{f' if {test.text}' if test else ''})"
        return Term(text, lambda case: meaning([x for x, member in case.each(pair) if member]))

    def named(self, make, depth):
        outer, self.inside = self.inside, False
        part, self.inside = make(depth - 1), outer
        name = f"part{len(self.let)}"
        self.let[name] = part.text
        return Term(name, part.of)

    def number(self, depth):
        below, kind = depth - 1, self.rng.randrange(21 if depth > 0 else 5)
        match kind:
            case 0 | 1:
                return constant(self.pick([-2, -1, 0, 0.5, 1, 2, 2.5, 3, 4]))
            case 2 if self.inside:
                return Term("(v.station / metre)", lambda case: case.valve["station"])
            case 2 | 3:
                return term("({} / metre)", float, field(self.pick(["length", "static_lift", "start_level"])))
            case 4:
                return self.either(constant(self.pick([-2, -1, 1, 2])), constant(self.pick([1, 2, 4])))
            case 5 | 6 | 7:
                text = self.pick(FUNCTIONS)
                return term(text, lambda x: real(FUNCTIONS[text](x)), self.number(below))
            case 8 | 9 | 10 | 11:
                text = self.pick(OPERATIONS)
                parts = self.number(below), self.number(below)
                return term(text, lambda a, b: real(OPERATIONS[text](a, b)), *parts)
            case 12:
                return self.conditional(self.number, depth)
            case 13:
                name = self.pick([sum, min, max])
                return self.aggregate(name.__name__, self.number, name, depth)
            case 14 if self.rng.random() < 0.5:
                self.let["valves"] = "line.valves"
                return Term("count(valves)", lambda case: len(case.line["valves"]))
            case 14:
                return self.aggregate("count", lambda _: constant(0, "v"), len, depth)
            case 15:
                return term("by_drive[{1}, {2}]", by_drive, CASE, field("drive"), self.condition(below))
            case 16:
                return term("bands[{1}]", bands, CASE, self.number(below))
            case 17:
                return term("curve[{}, {}]", curve, field("role"), self.number(below))
            case 18:
                return term("by_size[{}]", by_size, self.nominal())
            case 19:
                parts = field("corridor_width"), self.number(below)
                return term("first({} / metre, {})", lambda a, b: b if a is None else a, *parts)
        return self.named(self.number, depth)

    def nominal(self):
        """A size that the language knows to be nominal, since the line's diameter is part of it."""
        if self.rng.random() < 0.5:
            return field("diameter")
        parts = field("diameter"), self.condition(0), self.size(1)
        return term("({} if {} else {})", lambda a, test, b: a if test else b, *parts)

    def logic(self, make, depth):
        match self.rng.randrange(7):
            case 0:
                return term("({} and {})", lambda *both: every(both), make(depth - 1), make(depth - 1))
            case 1:
                return term("({} or {})", lambda *both: one(both), make(depth - 1), make(depth - 1))
            case 2:
                negated = (
                    self.condition if make == self.condition else self.pick([self.condition, self.stated])
                )
                return term("(not {})", lambda a: IDLE if a == IDLE else not a, negated(depth - 1))
            case 3:
                return self.conditional(make, depth)
            case 4:
                return self.aggregate("all", make, every, depth)
            case 5:
                return self.aggregate("any", make, one, depth)
        return self.named(make, depth)

    def condition(self, depth):
        relation, below = self.pick(RELATIONS), max(depth - 1, 0)
        match self.rng.randrange(16 if depth > 0 else 4):
            case 0 if self.inside:
                return Term("v.bypass", lambda case: case.valve["bypass"])
            case 0:
                return field("between_properties")
            case 1:
                return term('({} == "feeder")', lambda role: role == "feeder", field("role"))
            case 2:
                return term('({} not in ["pumped", "mixed"])', lambda x: x == "gravity", field("drive"))
            case 3 | 4 | 5 | 6 | 7:
                parts = self.number(depth), self.number(below)
                return term(f"({{}} {relation} {{}})", lambda a, b: holds(a, relation, b), *parts)
            case 8:
                parts = [self.number(below) for _ in range(3)]
                return term("({} <= {} < {})", lambda a, x, b: holds(a, "<=", x) and holds(x, "<", b), *parts)
            case 9:
                parts = self.nominal(), self.size(depth)
                return term(f"({{}} {relation} {{}})", lambda a, b: sized(a, relation, b), *parts)
            case 10:
                return term("covers({}, {} * metre)", covers, self.length(depth), self.number(below))
            case 11:
                parts = [self.number(below) for _ in range(3)]
                options = self.named(lambda _: Term("[1, 2]", None), 1)
                if self.rng.random() < 0.5:
                    return term(
                        f"({{}} in {options.text})",
                        lambda x: holds(x, "==", 1) or holds(x, "==", 2),
                        parts[0],
                    )
                return term(
                    "({} in [{}, {}])", lambda x, a, b: holds(x, "==", a) or holds(x, "==", b), *parts
                )
        return self.logic(self.condition, depth)

    def stated(self, depth):
        return term("agrees({}, {} * metre)", agrees, field("stated_friction_loss"), self.number(depth - 1))

    def requirement(self, depth):
        """A condition that may also compare what the designer states."""
        kind = self.rng.random()
        if kind < 0.2:
            return self.stated(depth)
        return self.logic(self.requirement, depth) if depth > 0 and kind < 0.5 else self.condition(depth)


def random_rule(rng):
    """A rule's keys, and the verdict of a case."""
    maker = Maker(rng)
    readings = [
        (maker.condition(1) if rng.random() < 0.3 else constant(True), maker.requirement(rng.randint(1, 3)))
        for _ in range(rng.choice([1, 1, 1, 2]))
    ]

    def verdict(case):
        answers = [(when.of(case), require.of(case)) for when, require in readings]
        words = {
            "not_applicable" if not applies or met == IDLE else "passed" if met else "failed"
            for applies, met in answers
        }
        if len(words) == 1:
            return words.pop()
        return "review" if "failed" in words else "passed"

    written = [{"when": when.text, "require": require.text} for when, require in readings]
    labelled = [reading | {"label": {"es": "lectura", "en": "reading"}} for reading in written]
    keys = written[0] if len(written) == 1 else {"readings": labelled}
    return keys | {"let": maker.let, "with": CONSTANTS}, verdict
