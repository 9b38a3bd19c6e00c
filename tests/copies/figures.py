"""The figures that a pack writes, and those that a passage of the norm has."""

import ast
import re
from fractions import Fraction

from hidronorma.rulebook.book import readings_of
from hidronorma.text import plain

WORDS = {
    **dict(
        zip(
            ["dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve", "diez"],
            range(2, 11),
            strict=True,
        )
    ),
    **{"doce": 12, "quince": 15, "veinte": 20, "treinta": 30, "cincuenta": 50, "cien": 100, "mil": 1000},
    **{"doble": 2, "triple": 3, "mitad": 0.5},
}
SHARES = {"%|por ciento": 0.01, "‰|milesimas": 0.001}
# A limit may be written in another unit than the norm's. Each spelling, and its size.
UNITS = [
    {"mm|milimetros": 0.001, "cm|centimetros?": 0.01, "m|mts|metros?": 1, "km": 1000},
    {r"mca|m\.c\.a|m|metros": 1, "cm": 0.01, r"kg ?/ ?cm\^?[2²]": 10},
    SHARES,
    {"min|minutos": 1, "h|hrs?|horas?": 60, "d[ií]as": 1440, "semanas?": 10080},
    {"cm/s": 0.01, "m/s|m/seg": 1},
]
NUMBER = r"\d+(?:\.\d+)?"
UP_TO = rf" *(?:a|y|o|al|y el|y como maxima|-) *{NUMBER}"  # The unit may follow a second figure.


def _prose(lines):
    text = plain(" \n".join(lines).replace("²", "^2").replace("³", "^3")).replace("⁄", "/")
    text = re.sub(r"\\frac\{(\d+)\}\{(\d+)\}", r"\1/\2", text)
    text = re.sub(r"\\(text|mathrm)|\\[,; ]|[${}\\]", " ", text)
    # References and numbering are no figures.
    text = re.sub(r"(tablas?|figuras?|ecuacion|ec\.)\s*\d[\d.]*( ?- ?\d+)?|\b\d+\.\d+\.\d[\d.]*", " ", text)
    text = re.sub(r"(?m)^[- ]*\d+(\.-|\))|\(\d[.-]\d+[a-z]?\) *$", " ", text)
    text = re.sub(r"(?<![\d.])(\d{1,3})[, ](\d{3})(?![\d.]\d|\d)", r"\1\2 \1 \2", text) + " " + text
    text = re.sub(r"\buna (hora|semana)", r"1 \1", text)
    text = re.sub(r"(\d+) mil\b", r"\g<1>000", text)
    text = re.sub(r"(?:(\d+) +times +)?10\^(\d)", lambda m: str(int(m[1] or 1) * 10 ** int(m[2])), text)
    return re.sub(rf"\b({'|'.join(WORDS)})\b", lambda word: str(WORDS[word[0]]), text)


class Passage:
    def __init__(self, lines):
        self.text = _prose(lines)
        # The power of a unit, as in m2, is no figure either.
        bare = re.sub(r"\b(c?m|km|s|seg\.?) *\^? *[23]\b(?![./]\d)", r"\1", self.text)
        self.numbers = {float(number) for number in re.findall(rf"{NUMBER}|(?<!\d)\.\d+", bare)}
        formulas = " ".join(line for line in lines if line.startswith("$$"))  # Their units are told apart.
        self.coefficients = {float(number) for number in re.findall(r"\d+\.\d+", formulas)}
        for whole, top, bottom in re.findall(r"(?:(\d) ?)?(\d)/(\d+)", self.text):
            if int(bottom):
                self.numbers |= {int(top) / int(bottom), int(whole or 0) + int(top) / int(bottom)}

    def has(self, figure, in_prose):
        """In prose a figure must stand beside its unit; a table has that in its heading."""
        number, _, unit = figure.partition(" ")
        value = float(Fraction(number))
        if value == 1 and re.search(r"\bun[oa]?\b", self.text) and not unit:
            return True
        if in_prose and any(re.fullmatch(names, unit) for family in UNITS for names in family):
            return self._converted(value, unit) or any(_same(value, n) for n in self.coefficients)
        return any(_same(value, found) for found in self.numbers) or self._converted(value, unit)

    def _converted(self, value, unit):
        if unit == "%" and any(_same(value / 100, found) for found in self.numbers):
            return True
        for family in UNITS:
            own = next((size for names, size in family.items() if re.fullmatch(names, unit)), None)
            own = 1 if not unit and family is SHARES else own
            for names, size in family.items() if own else ():
                pattern = rf"({NUMBER})(?=(?:{UP_TO})? *(?:{names})(?![a-z/^]))"
                if any(_same(value * own, float(n) * size) for n in re.findall(pattern, self.text)):
                    return True
        return False


def _same(a, b):
    return abs(a - b) <= 1e-9 * abs(a)


def written(value):
    """The figures of a constant or a table's cell, each with its unit; none of a choice's name."""
    if isinstance(value, list):
        return [figure for item in value for figure in written(item)]
    if value is None or re.match(r"[^\W\d]", value):
        return []
    if match := re.fullmatch(rf"-?({NUMBER}(?:/\d+|e-?\d+)?) *([^\d.<> ].*)?", value):
        return [" ".join(filter(None, match.groups()))]
    return re.findall(NUMBER, value)


def literals(formula):
    """The numbers of a formula, but for 0, 1 and squares, which are its algebra."""
    tree = ast.parse(" ".join(formula.split()), mode="eval")
    powers = [n.right for n in ast.walk(tree) if isinstance(n, ast.BinOp) and isinstance(n.op, ast.Pow)]
    squares = [node for node in powers if getattr(node, "value", None) == 2]
    nodes = [node for node in ast.walk(tree) if isinstance(node, ast.Constant) and node not in squares]
    return [f"{node.value:.12g}" for node in nodes if type(node.value) in (int, float) and node.value != 1]


def _expressed(part, *formulas):
    steps = [step if isinstance(step, str) else step.formula for step in part.let.values()]
    figures = [figure for formula in (*formulas, *steps) if formula for figure in literals(formula)]
    return figures + written(list(part.constants.values()))


def limits(pack):
    """The name, figures and citations of each rule, value, table and constant."""
    rules = {rule.id: rule for rule in pack.rules}

    def cited(*owners):
        return [citation for rule in owners for citation in (rule.source, *rule.source.also)]

    def neighbours(name):
        """With no clause of its own, those of its file."""
        return cited(*(r for r in pack.rules if pack.places[r.id].file == pack.places[name].file))

    for rule in pack.rules:
        yield rule.id, [f for r in readings_of(rule) for f in _expressed(r, r.when, r.require)], cited(rule)
    for name, value in pack.values.items():
        citations = cited(rules[value.clause]) if value.clause else neighbours(name)
        yield name, _expressed(value, value.formula), citations
    for name, table in pack.tables.items():
        units = [*table.keys, *table.columns.values()]
        cells = [pair for row in table.rows for pair in zip(row, units, strict=True)]
        cells += zip(table.otherwise or [], table.columns.values(), strict=False)
        yield name, [_in(f, unit) for cell, unit in cells for f in written(cell)], [table.source]
    for name, constant in pack.constants.items():
        figures = [_in(figure, constant.unit) for figure in written(constant.value)]
        yield name, figures, [constant.source] if constant.source else neighbours(name)


def _in(figure, unit):
    return figure if " " in figure or unit in (None, "number", "choice") else f"{figure} {unit}"


def unfound(pack, locator):
    """By name, the figures that the cited passages do not have."""
    passages, missing = {}, {}
    for name, figures, citations in limits(pack):
        spots = filter(None, map(locator.find, citations))
        lines = tuple(sorted({at for spot in spots for at in spot.lines}))
        if lines not in passages:
            passages[lines] = Passage([locator.document.lines[at] for at in lines])
        in_prose = name not in pack.tables and not any(citation.table for citation in citations)
        absent = [f for f in figures if Fraction(f.split()[0]) and not passages[lines].has(f, in_prose)]
        if absent:
            missing[name] = list(dict.fromkeys(absent))
    return missing
