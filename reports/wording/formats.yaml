# The PDF, the workbook and the Markdown.
paper_page: {es: Página, en: Page}
paper_of: {es: de, en: of}
paper_footer: {es: Ayuda para revisar; no es la aprobación de la autoridad., en: An aid to checking; not the authority's approval.}
paper_summary: {es: Resumen, en: Summary}
paper_clause: {es: Cláusula, en: Clause}
paper_state: {es: Situación, en: Where it stands}
paper_question: {es: Qué se pide, en: What is required}
paper_why: {es: Por qué, en: Why}
paper_absent: {es: Obras que no se presentaron, en: Works that were not submitted}
paper_corrections: {es: Correcciones al texto de las normas, en: Corrections to the norms' text}
paper_corrections_hint:
  es: Erratas y contradicciones que se resolvieron para revisar las cláusulas que remiten a ellas.
  en: Misprints and contradictions that were settled in order to check the clauses that refer to them.
paper_correction: {es: "Corrección\u00a0{number}", en: "Correction\u00a0{number}"}
paper_hidden_rows:
  es: ["Esta lista omite {n} elemento; el informe en Excel lo trae.", "Esta lista omite {n} elementos; el informe en Excel los trae todos."]
  en: ["This list hides {n} element; the Excel report has it.", "This list hides {n} elements; the Excel report has them all."]
paper_hidden_changes:
  es: ["Esta lista omite {n} cambio; el informe en Excel lo trae.", "Esta lista omite {n} cambios; el informe en Excel los trae todos."]
  en: ["This list hides {n} change; the Excel report has it.", "This list hides {n} changes; the Excel report has them all."]
paper_hidden_notices:
  es: ["Esta lista omite {n} aviso; el informe en Excel lo trae.", "Esta lista omite {n} avisos; el informe en Excel los trae todos."]
  en: ["This list hides {n} notice; the Excel report has it.", "This list hides {n} notices; the Excel report has them all."]
paper_hidden_steps:
  es: ["Se omite {n} paso de detalle; el informe en HTML lo trae.", "Se omiten {n} pasos de detalle; el informe en HTML los trae."]
  en: ["{n} detailed step is left out; the HTML report has it.", "{n} detailed steps are left out; the HTML report has them."]
paper_drawings_elsewhere:
  es: "Los informes en HTML y PDF traen estas figuras:"
  en: "The HTML and PDF reports have these figures:"
paper_hashes_hint:
  es: La huella SHA-256 identifica el contenido de cada archivo. Si el archivo cambia, este informe ya no le corresponde.
  en: The SHA-256 hash identifies each file's content. If the file changes, this report no longer describes it.
paper_signatures: {es: Firmas, en: Signatures}
paper_prepared: {es: Elaboró, en: Prepared by}
paper_reviewed: {es: Revisó, en: Reviewed by}
paper_signature: {es: Firma, en: Signature}
paper_name: {es: Nombre, en: Name}
paper_licence: {es: Cédula profesional, en: Professional licence}
paper_date: {es: Fecha, en: Date}

book_clauses: {es: Cláusulas, en: Clauses}
book_findings: {es: Hallazgos, en: Findings}
book_changes: {es: Cambios propuestos, en: Proposed changes}
book_differences: {es: Diferencias, en: Differences}
book_project: {es: Proyecto, en: Project}
book_notice: {es: Importante, en: Important}
book_norm: {es: Norma, en: Norm}
book_kind: {es: Tipo de elemento, en: Kind of element}
book_quantity: {es: Magnitud, en: Quantity}
book_relation: {es: Condición, en: Condition}
book_limit_unit: {es: Unidad del límite, en: Limit's unit}
book_range: {es: Intervalo si es incierto, en: Range if uncertain}
book_limit_range: {es: Intervalo del límite, en: Limit's range}
book_task: {es: Qué hacer, en: What to do}
book_remedy: {es: Con qué cumpliría, en: What would pass}
book_notes: {es: Notas, en: Notes}
book_doubts: {es: Dudas del texto, en: Doubts in the text}
book_proposal: {es: Propuesta, en: Proposal}
book_effects: {es: Efectos, en: Effects}
book_count: {es: "Elementos: {verdict}", en: "Elements: {verdict}"}
book_lacking: {es: Elementos sin el dato, en: Elements that lack it}
book_sheet: {es: "Hoja {name}", en: "Sheet {name}"}
book_table: {es: "Tabla {n}", en: "Table {n}"}
book_in: {es: uno de, en: one of}
book_not in: {es: distinto de, en: other than}
book_findings_hint:
  es: >-
    Cada elemento que no cumple o está por revisar y, de los que cumplen, el más cercano al límite (todos,
    si se revisa con --all). Un margen negativo es lo que falta para cumplir.
  en: >-
    Every element that fails or needs review and, of those that pass, the closest to its limit (all of
    them, when checked with --all). A negative margin is the shortfall.
book_clauses_hint: {es: "Una fila por cláusula, primero las que no se cumplen.", en: "A row for each clause, failures first."}
book_needs_hint: {es: Lo que hay que agregar al proyecto y dónde., en: "What to add to the project, and where."}
