# A list holds the singular and the plural.
title: {es: Revisión normativa, en: Compliance check}
disclaimer:
  es: >-
    Este informe es una ayuda para revisar; no es la aprobación de la autoridad. Las reglas las codificó un
    modelo de lenguaje y ninguna autoridad las avala: ante cualquier duda manda el texto de la norma.
  en: >-
    This report is an aid to checking, not the authority's approval. The rules are model-encoded and not
    endorsed by any authority: in any doubt, the norm's text prevails.

outcome_failed: {es: No está listo para presentarse, en: Not ready to submit}
outcome_practice: {es: Se aparta de la buena práctica, en: It departs from good practice}
outcome_review: {es: "Sin incumplimientos hasta ahora, pero falta revisar", en: "No failures so far, but review is pending"}
outcome_passed: {es: Cumple todas las cláusulas que le aplican, en: It meets every clause that applies}
outcome_not_applicable: {es: Ninguna cláusula aplica a lo presentado, en: No clause applies to what was submitted}
count_failed: {es: ["{n} cláusula no se cumple", "{n} cláusulas no se cumplen"], en: ["{n} clause fails", "{n} clauses fail"]}
count_review: {es: ["{n} está por revisar", "{n} están por revisar"], en: ["{n} needs review", "{n} need review"]}
count_passed: {es: ["{n} se cumple", "{n} se cumplen"], en: ["{n} passes", "{n} pass"]}
passes_on_authorization:
  es: ["{n} se cumple solo por una excepción autorizada.", "{n} se cumplen solo por una excepción autorizada."]
  en: ["{n} passes only by an authorised exception.", "{n} pass only by an authorised exception."]
passes_on_declaration:
  es: ["{n} se apoya en lo que declara el proyectista.", "{n} se apoyan en lo que declara el proyectista."]
  en: ["{n} rests on the designer's declaration.", "{n} rest on the designer's declarations."]
passes_on_review:
  es: ["{n} se apoya en el criterio de un revisor.", "{n} se apoyan en el criterio de un revisor."]
  en: ["{n} rests on a reviewer's decision.", "{n} rest on a reviewer's decisions."]

verdict_failed: {es: No cumple, en: Failed}
verdict_review: {es: Por revisar, en: Review}
verdict_passed: {es: Cumple, en: Passed}
verdict_not_applicable: {es: No aplica, en: Not applicable}

section_failed: {es: Lo que no cumple, en: What fails}
section_review: {es: Lo que falta revisar, en: What needs review}
section_needs: {es: Datos que faltan, en: Data still needed}
section_passed: {es: Lo que cumple, en: What passes}
section_not_applicable: {es: Lo que no aplica, en: What does not apply}
section_differences: {es: Diferencias entre normas, en: Where the norms differ}
section_notices: {es: Avisos, en: Notices}
section_assumptions: {es: Supuestos, en: Assumptions}
section_scope: {es: Alcance, en: Scope}
section_inputs: {es: Archivos revisados, en: Files checked}

task_not_computable: {es: Resolver lo que no se pudo calcular, en: Settle what could not be calculated}
hint_not_computable:
  es: >-
    El cálculo no dio un resultado confiable, o la norma no da el valor. Lo primero se corrige en el proyecto;
    lo segundo lo decide un revisor.
  en: >-
    The calculation gave no trustworthy result, or the norm gives no figure. The first is mended in the
    project; the second is for a reviewer to decide.
task_missing_data: {es: Completar datos, en: Supply data}
hint_missing_data:
  es: Se deciden solas en cuanto el proyecto incluya los datos de la lista.
  en: These are decided as soon as the project has the data in the list.
task_declaration: {es: Declarar si se cumple, en: Declare whether it is met}
hint_declaration:
  es: >-
    No se deducen de los números. Responda sí o no en las declaraciones del proyecto, con la clave de la
    cláusula y el plano u oficio donde consta.
  en: >-
    These do not follow from the figures. Answer yes or no in the project's declarations, with the clause's
    id and the drawing or letter that shows it.
task_ambiguous: {es: Aclarar con la autoridad, en: Clarify with the authority}
hint_ambiguous:
  es: >-
    El resultado depende de cómo se lea la norma. Cumpla la lectura más exigente, o registre la decisión en las
    revisiones del proyecto.
  en: >-
    The result depends on how the norm is read. Meet the stricter reading, or record the decision in the
    project's reviews.
task_judgement: {es: Decidir con criterio, en: Use judgement}
hint_judgement:
  es: La norma no da una cifra. Registre en las revisiones del proyecto la decisión, quién la tomó y cuándo.
  en: The norm gives no figure. Record the decision, who made it and when in the project's reviews.
task_recommendation: {es: Atender o justificar recomendaciones, en: Follow or justify recommendations}
hint_recommendation:
  es: La norma lo recomienda sin exigirlo. Atiéndalo, o justifíquelo en las revisiones del proyecto.
  en: The norm advises it without requiring it. Follow it, or justify it in the project's reviews.

force_must: {es: obligatoria, en: mandatory}
force_should: {es: recomendación, en: recommendation}
force_method: {es: método de cálculo, en: method of calculation}
force_practice: {es: "buena práctica, no es ley", en: "good practice, not law"}
check_computed: {es: se revisa con un cálculo, en: checked by calculation}
check_data: {es: se revisa con los datos, en: checked from the data}
check_declared: {es: la declara el proyectista, en: declared by the designer}
check_judgement: {es: la decide un revisor, en: decided by a reviewer}
doubt_correct: {es: Corrección al texto, en: Correction to the text}
doubt_readings: {es: Admite varias lecturas, en: More than one reading}
doubt_unusable: {es: Vacío en la norma, en: Gap in the norm}
rests_on_declaration: {es: según declaración, en: as declared}
rests_on_review: {es: según revisor, en: as reviewed}
rests_on_authorization: {es: excepción autorizada, en: authorised exception}
statement_declaration: {es: "El proyectista declara: {answer}", en: "The designer declares: {answer}"}
statement_review: {es: "Revisó {who} el {date}: {answer}", en: "Reviewed by {who} on {date}: {answer}"}
statement_authorization: {es: "Excepción autorizada por {who} el {date}", en: "Exception authorised by {who} on {date}"}
valid_until: {es: "vigente hasta el {date}", en: "valid until {date}"}
answer_yes: {es: sí se cumple, en: it is met}
answer_no: {es: no se cumple, en: it is not met}
answer_passed: {es: cumple, en: passed}
answer_failed: {es: no cumple, en: failed}
answer_not_applicable: {es: no aplica, en: not applicable}
exception: {es: "La {authority} puede autorizar una excepción.", en: "The {authority} may authorise an exception."}

against_limit: {es: "{actual}; se pide {limit}.", en: "{actual}; required: {limit}."}
against_ours: {es: "{actual}; el cálculo da {limit}.", en: "{actual}; recomputed: {limit}."}
our_value: {es: "El cálculo da {value}.", en: "Computed: {value}."}
lacking: {es: ["Falta: {items}.", "Faltan: {items}."], en: ["Missing: {items}.", "Missing: {items}."]}
reading: {es: "Lectura «{label}»: {verdict}.", en: "Reading “{label}”: {verdict}."}
elsewhere: {es: "Lo mismo ocurre en {spots}.", en: "The same goes for {spots}."}
elsewhere_count:
  es: [Hay otro caso., "Hay otros {n} casos."]
  en: [There is one more case., "There are {n} more cases."]
within_rounding: {es: La diferencia cabe en el redondeo de la cifra., en: The difference is within the figure's rounding.}
"would_pass_>=": {es: "Cumpliría con {value} o más.", en: "It would pass at {value} or more."}
"would_pass_>": {es: "Cumpliría con más de {value}.", en: "It would pass above {value}."}
"would_pass_<=": {es: "Cumpliría con {value} o menos.", en: "It would pass at {value} or less."}
"would_pass_<": {es: "Cumpliría con menos de {value}.", en: "It would pass below {value}."}
"would_pass_==": {es: "Cumpliría con {value}.", en: "It would pass at {value}."}
would_pass_covers: {es: "Cumpliría con {value} o más.", en: "It would pass at {value} or more."}
would_pass_agrees: {es: "La memoria debería dar {value}.", en: "The stated figure should be {value}."}
tally_some: {es: "{n} de {total} {kind}", en: "{n} of {total} {kind}"}
tally_all: {es: "{total} {kind}", en: "all {total} {kind}"}
clauses: {es: ["{n} cláusula", "{n} cláusulas"], en: ["{n} clause", "{n} clauses"]}
list_and: {es: "{items} y {last}", en: "{items} and {last}"}
list_and_more: {es: "{items} y {n} más", en: "{items} and {n} more"}
none_of: {es: "distinto de {items}", en: "other than {items}"}
or: {es: " o ", en: " or "}
quoted: {es: "«{text}»", en: "“{text}”"}
missing: {es: falta, en: missing}

submitted: {es: Se presentó, en: Submitted}
not_submitted: {es: No se presentó, en: Not submitted}
not_covered: {es: No se revisa, en: Not covered}
norms: {es: Normas, en: Norms}
location: {es: Ubicación, en: Location}
designer: {es: Proyectista, en: Designer}
approval: {es: Aprobación, en: Approval}
version: {es: "versión {v}", en: "version {v}"}
pack_version: {es: "reglas versión {v}", en: "rules version {v}"}
more_in_report: {es: "… y {n} más, en el informe o con --all.", en: "… and {n} more, in the report or with --all."}
written: {es: "Informe: {files}", en: "Report: {files}"}
ask_for_report: {es: "Para el informe completo, agregue: -o informe.html", en: "For the full report, add: -o report.html"}

column_element: {es: Elemento, en: Element}
column_verdict: {es: Resultado, en: Verdict}
column_actual: {es: Valor, en: Actual}
column_limit: {es: Límite, en: Limit}
column_margin: {es: Margen, en: Margin}
column_place: {es: Dónde está el dato, en: Where the input is}
column_need: {es: Dato, en: Input}
column_where: {es: De, en: Of}
column_key: {es: Clave en el archivo, en: Key in the file}
column_clauses: {es: Lo esperan, en: Waiting for it}
column_topic: {es: Tema, en: Topic}
column_file: {es: Archivo, en: File}
article: {es: Artículo, en: Article}
see_also: {es: "véase también {passages}", en: "see also {passages}"}
clause_id: {es: Clave, en: Id}
nature: {es: Carácter, en: Nature}
elements: {es: Elementos, en: Elements}
more_rows: {es: ["Ver {n} elemento más", "Ver {n} elementos más"], en: ["Show {n} more element", "Show {n} more elements"]}
hidden_rows:
  es:
    - Esta lista omite {n} elemento más; el informe en Excel o JSON los trae todos.
    - Esta lista omite {n} elementos más; el informe en Excel o JSON los trae todos.
  en:
    - This list hides {n} more element; the Excel or JSON report has them all.
    - This list hides {n} more elements; the Excel or JSON report has them all.
trace: {es: De dónde sale, en: How it was worked out}
trace_of: {es: "De dónde sale: {element}", en: "How it was worked out: {element}"}
how_checked: {es: Cómo se revisa, en: How it is checked}
nothing_fails: {es: Ninguna cláusula decidida se incumple., en: No decided clause fails.}
nothing_pending: {es: No queda nada pendiente., en: Nothing is pending.}
and_more: {es: "y {n} más", en: "and {n} more"}
needs_count: {es: ["{n} dato", "{n} datos"], en: ["{n} input", "{n} inputs"]}
no_requirement: {es: No lo regula., en: It sets no requirement.}
differences_hint:
  es: Temas en los que las normas elegidas dan a este proyecto un límite o un resultado distinto.
  en: Matters on which the chosen norms give this project a different limit or verdict.

filter_search: {es: Buscar, en: Search}
filter_search_hint: {es: "presión, 1.4.3, tanque…", en: "pressure, 1.4.3, tank…"}
filter_verdict: {es: Resultado, en: Verdict}
filter_section: {es: Sección, en: Section}
filter_element: {es: Elemento, en: Element}
filter_element_hint: {es: su id, en: its id}
filter_all: {es: Todos, en: All}
filter_all_sections: {es: Todas, en: All}
filter_clear: {es: Quitar filtros, en: Clear filters}
filter_count: {es: "Cláusulas que coinciden:", en: "Matching clauses:"}
contents: {es: Contenido, en: Contents}
