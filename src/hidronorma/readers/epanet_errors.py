"""The EPANET engine's input errors, with their line, cause and remedy in both languages."""

import re
from collections.abc import Iterator

from hidronorma.hydraulics.model import ModelError
from hidronorma.problems import Place, Problem
from hidronorma.text import Text, quoted

_FIX = Text(
    "Corríjalo en EPANET y exporte la red de nuevo.", "Correct it in EPANET and export the network again."
)
_DEFINE = Text("Corrija el id o agregue ese elemento.", "Correct the id or add that element.")
_KEYWORDS = Text(
    "Las palabras clave van en inglés aun en la versión en español: [PIPES], Open, Closed, CV, Units LPS.",
    "Keywords are in English even in the Spanish edition: [PIPES], Open, Closed, CV, Units LPS.",
)
_SPACER = Text("Ponga un tramo corto entre los dos.", "Put a short pipe between the two.")
_POINT = Text(
    "EPANET solo admite el punto decimal, sin comas.", "EPANET only takes a decimal point, and no commas."
)
_TRANSLATED = re.compile(r"\b(abiert|cerrad)[oa]\b", re.IGNORECASE)

# By the engine's code.
_ERRORS: dict[int, tuple[str, str, Text]] = {
    201: ("al renglón le faltan o le sobran datos", "the row has too few or too many values", _FIX),
    202: ("un número no es válido", "a number is not valid", _FIX),
    203: ("se nombra un nudo que no existe", "a node that does not exist is named", _DEFINE),
    204: ("se nombra una línea que no existe", "a link that does not exist is named", _DEFINE),
    205: ("se nombra un patrón que no existe", "a pattern that does not exist is named", _DEFINE),
    206: ("se nombra una curva que no existe", "a curve that does not exist is named", _DEFINE),
    207: ("una válvula de retención no admite controles", "a check valve cannot be controlled", _FIX),
    208: (
        "los límites de presión de la demanda no son válidos",
        "the demand's pressure limits are not valid",
        _FIX,
    ),
    209: ("un dato del nudo no es posible", "a value of the node is not possible", _FIX),
    211: ("un dato de la línea no es posible", "a value of the link is not possible", _FIX),
    213: ("una opción no es válida", "an option is not valid", _KEYWORDS),
    214: ("el renglón es demasiado largo", "the row is too long", _FIX),
    215: (
        "el id está repetido",
        "the id is repeated",
        Text("Dé a cada elemento un id distinto.", "Give each element its own id."),
    ),
    216: ("se nombra una bomba que no existe", "a pump that does not exist is named", _DEFINE),
    219: ("la válvula está unida a un tanque o depósito", "the valve joins a tank or reservoir", _SPACER),
    220: ("la válvula está unida a otra válvula", "the valve joins another valve", _SPACER),
    221: ("una cláusula de la regla está fuera de lugar", "a clause of the rule is out of place", _FIX),
    222: ("la línea empieza y termina en el mismo nudo", "the link starts and ends at the same node", _FIX),
    223: ("el modelo no tiene suficientes nudos", "the model has too few nodes", _FIX),
    224: ("el modelo no tiene ningún tanque ni depósito", "the model has no tank or reservoir", _FIX),
    225: ("los niveles del tanque no son coherentes", "the tank's levels are not consistent", _FIX),
    226: ("la bomba no tiene curva ni potencia", "the pump has no curve or power", _FIX),
    227: ("la curva de la bomba no es válida", "the pump's curve is not valid", _FIX),
    230: ("los valores de la curva no van en aumento", "the curve's values do not increase", _FIX),
    231: ("una curva no tiene datos", "a curve has no data", _FIX),
    232: ("un patrón no tiene datos", "a pattern has no data", _FIX),
    233: ("hay nudos sin ninguna línea", "some nodes have no link", _FIX),
    234: (
        "el nudo no está unido a ninguna línea",
        "the node is joined to no link",
        Text("Conéctelo o elimínelo.", "Connect it or delete it."),
    ),
    252: (
        "el id no es válido",
        "the id is not valid",
        Text("Use hasta 31 caracteres.", "Use up to 31 characters."),
    ),
    299: ("el nombre de la sección no es de EPANET", "the section's name is not one of EPANET's", _KEYWORDS),
}
_OTHER = ("EPANET no acepta el modelo", "EPANET does not accept the model", _FIX)


def explain(error: ModelError, name: str, text: str) -> Iterator[Problem]:
    lines = text.split("\n")
    for problem in error.problems:
        spanish, english, remedy = _ERRORS.get(problem.code, _OTHER)
        row = " ".join(lines[problem.line - 1].partition(";")[0].split()) if problem.line else ""
        if _TRANSLATED.search(row):
            remedy = _KEYWORDS
        elif problem.code in (202, 213) and re.search(r"\d,\d", row):
            remedy = _POINT
        # Where the engine points at one field of the row, it is the word before "in [SECTION] section".
        culprit = re.search(r"(\S+) in \[", problem.message)
        named = f": {quoted(culprit[1])}" if culprit and culprit[1] in row and problem.code != 201 else ""
        where = Text(", en ", ", in ") + quoted(row) if row else ""
        code = Text(" (error {c} de EPANET).", " (EPANET error {c}).").format(c=problem.code)
        yield Problem(Place(name, problem.line), Text(spanish, english) + named + where + code, remedy)
