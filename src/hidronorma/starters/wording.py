"""What the workbook says to whoever fills it in."""

from hidronorma.readers import sheet_names
from hidronorma.starters.ranking import Rank
from hidronorma.text import Text

ANSWER = Text(
    "Llene las celdas amarillas de las cláusulas que responda; las demás filas no cuentan.",
    "Fill in the yellow cells of the clauses that you answer; the other rows do not count.",
)
DEFAULTS = sheet_names.DEFAULTS + Text(
    ": lo que escriba en la fila amarilla llena las celdas vacías de su columna.",
    ": what you write in the yellow row fills the empty cells of its column.",
)
LIST = Text(
    "Se llena en la hoja «{s}». Escriba aquí «ninguno» solo si no hay.",
    "Filled in on the sheet «{s}». Write «none» here only if there are none.",
)
PARENT = Text(
    "El id que tiene en la hoja «{s}» (sin id: #1, #2…). Si allí hay una sola fila, puede quedar vacío.",
    "Its id on the sheet «{s}» (with no id: #1, #2…). It may be empty if that sheet has a single row.",
)
NO_SHEET = Text(
    "Este libro no trae su hoja. Escriba «ninguno» si el proyecto no lleva.",
    "This workbook has no sheet for them. Write «none» if the project has none.",
)
INCHES = Text("En pulgadas, escríbalo así: 3 pulg.", "In inches, write it as: 3 in.")
RANKS = {
    Rank.FIRST: Text("Para empezar", "To start with"),
    Rank.IF_IT_APPLIES: Text("Solo si aplica", "Only where it applies"),
    Rank.STATED: Text("Resultados de su memoria (opcional)", "Your own results (optional)"),
    Rank.UNUSED: Text("La norma elegida no lo usa", "The chosen norm does not use it"),
}
GUIDE = (
    Text(
        "Llene solo las hojas de las obras que entrega. Una hoja sin datos se toma como no entregada.",
        "Fill in only the sheets of the works you submit. A sheet with no data counts as not submitted.",
    ),
    Text(
        "Empiece por las hojas y los encabezados azul oscuro. Los azul claro son solo para cuando apliquen;"
        " los verdes, para cotejar su memoria; los grises no los usa la norma elegida.",
        "Start with the dark blue sheets and headings. Light blue ones are only for where they apply; green"
        " ones, to compare your own results; the chosen norm does not use the grey ones.",
    ),
    Text(
        "Si el proyecto no lleva algo, como tanques o etapas, escriba «ninguno» en su renglón de la hoja"
        " Proyecto, Desarrollo o Red. Si lo deja vacío, el informe lo pedirá.",
        "If the project has none of something, such as tanks or stages, write «none» in its row of the sheet"
        " Project, Development or Network. Left empty, the report will ask for it.",
    ),
    Text(
        "Deje vacío lo que no sepa: el informe dirá qué datos faltan. Un cero es un dato, no un vacío.",
        "Leave empty what you do not know: the report lists what is missing. A zero is a value, not a blank.",
    ),
    Text(
        "Puede cambiar la unidad de un encabezado, o escribirla junto al valor: 3 pulg.",
        "You may change a heading's unit, or write the unit beside the value: 3 in.",
    ),
    Text(
        "Seleccione una celda para ver su ayuda o su lista de opciones. Pegue sus tablas como valores.",
        "Select a cell to see its help or its list of options. Paste your tables as values.",
    ),
    Text(
        "No borre la primera fila de cada hoja: la clave entre corchetes dice qué contiene.",
        "Keep each sheet's first row: the key in brackets says what it holds.",
    ),
    Text(
        "Guarde el libro y arrástrelo a la página de hidronorma, o revíselo con:"
        " hidronorma check proyecto.xlsx -o informe.html",
        "Save the workbook and drop it on hidronorma's page, or check it with:"
        " hidronorma check project.xlsx -o report.html",
    ),
)
