"""An invented norm with its pack, and PDFs of any text."""

import json

import typst

PRESSURE = "La carga disponible en cada crucero será de al menos 12 mca durante la demanda máxima."
GRAVITY = "El diámetro de una conducción por gravedad aprovechará todo el desnivel disponible."
PUMPING = "El diámetro de una conducción por bombeo será el de menor costo anual de energía."
VALVES = "Las válvulas de seccionamiento quedarán alojadas en cajas accesibles."
ANCHORS = "Los atraques de concreto resistirán el empuje en cada cambio de dirección."
SPEEDS = "Las velocidades permisibles dependen del material de la tubería."

# Printed pages 1 to 6. The second chapter uses the numbers of the first again.
BODY = [
    f"CAPÍTULO 1 PROYECTO\n1.1 Presiones\n{PRESSURE}\n"
    "Para las tuberías véase el apartado\n1.3 Accesorios, más adelante.",
    f"1.2.- Conducción por gravedad\n{GRAVITY}\n{SPEEDS} Se dan en la\nTabla 1-1. No se rebasarán.",
    "TABLA 1 -1.- Velocidades permisibles\nI. Plástico 4.5\nII. Acero 5.5\n"
    f"1.2.- Conducción por bombeo\n{PUMPING}",
    f"1.3 Accesorios\nA) Válvulas\n{VALVES}\na) De compuerta\nb) De mariposa",
    f"B) Atraques\n{ANCHORS}\nC) Cajas\nTendrán tapa <script>alert(1)</script> & marco.",
    "CAPÍTULO 2 OBRA\n1.1 Excavación\nLas zanjas se abrirán con máquina.\n"
    "1.2 Relleno\nSe compactará por capas.\n"
    "1.3 Limpieza\nA) Escombro\nSe retirará.\nB) Barrido\nSerá diario.\n1.4 Entrega\nSe levantará un acta.",
]
FRONT = [
    "Reglamento de ensayo para redes de agua",
    "ÍNDICE\n1.1 Presiones\n1.2 Conducción por gravedad\n1.3 Accesorios\nA) Válvulas\nB) Atraques\n"
    "1.4 Medidores",
]
RULES = {
    "pressure": (
        {"section": "1.1", "page": 1, "also": [{"section": "1.3", "item": "C", "page": 5}]},
        PRESSURE,
    ),
    "gravity": ({"section": "1.2", "page": 2}, GRAVITY),
    "speeds": ({"section": "1.2", "table": "1-1", "page": 3}, SPEEDS),
    "valves": ({"section": "1.3", "item": "A", "page": 4}, VALVES),
    "anchors": ({"section": "1.3", "item": "B", "page": 5}, ANCHORS),
    "meters": ({"section": "1.4"}, "Cada toma domiciliaria llevará medidor volumétrico."),
}


def pack_text(paged=True):
    def source(cited):
        also = {"also": [source(other) for other in cited["also"]]} if "also" in cited else {}
        return {key: value for key, value in cited.items() if paged or key != "page"} | also

    rules = [
        {"id": f"own-{name}", "source": source(cited), "force": "must", "check": "declared"}
        | {key: {"es": text, "en": name} for key in ("title", "summary")}
        for name, (cited, text) in RULES.items()
    ]
    return json.dumps(
        {"id": "own", "title": {"es": FRONT[0], "en": "Trial"}, "rules": rules}, ensure_ascii=False
    )


def pdf_of(pages, header="", folios=None):
    """Each text starts a page, and long lines wrap; `folios` has each page's printed number."""
    source = """
    #let given = json(bytes(sys.inputs.given))
    #set text(8pt, hyphenate: false)
    #for (lines, folio) in given.pages.zip(given.folios) {
      page(header: given.header, footer: folio, lines.map(line => par(line)).join())
    }
    """
    given = {"pages": [page.split("\n") for page in pages], "header": header}
    given["folios"] = folios or [""] * len(pages)
    return typst.compile(source.encode(), sys_inputs={"given": json.dumps(given)}, ignore_system_fonts=True)


def locked_pdf():
    """A PDF whose security handler no empty password opens."""
    key = b"<" + b"ab" * 32 + b">"
    return (
        b"%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
        b"2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n"
        b"3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]>>endobj\n"
        b"4 0 obj<</Filter/Standard/V 1/R 2/P -4/O" + key + b"/U" + key + b">>endobj\n"
        b"trailer<</Root 1 0 R/Encrypt 4 0 R/ID[<00><00>]>>\n%%EOF"
    )
