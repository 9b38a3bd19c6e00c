audit_title: {es: Auditoría de proyectos, en: Audit of projects}
audit_empty: {es: No se encontró ningún proyecto, en: No project was found}
audit_outcome_failed:
  es: ["No cumple {n} proyecto de {total}", "No cumplen {n} proyectos de {total}"]
  en: ["{n} project of {total} fails", "{n} projects of {total} fail"]
audit_outcome_error:
  es: ["No se pudo revisar {n} proyecto de {total}", "No se pudieron revisar {n} proyectos de {total}"]
  en: ["{n} project of {total} could not be checked", "{n} projects of {total} could not be checked"]
audit_outcome_review:
  es:
    - "Sin incumplimientos hasta ahora, pero falta revisar {n} proyecto de {total}"
    - "Sin incumplimientos hasta ahora, pero falta revisar {n} proyectos de {total}"
  en:
    - "No failures so far, but {n} project of {total} needs review"
    - "No failures so far, but {n} projects of {total} need review"
audit_outcome_passed:
  es: ["El único proyecto cumple las cláusulas que le aplican", "Los {n} proyectos cumplen las cláusulas que les aplican"]
  en: ["The only project meets the clauses that apply", "All {n} projects meet the clauses that apply"]
audit_count_error: {es: ["{n} no se pudo revisar", "{n} no se pudieron revisar"], en: "{n} could not be checked"}
audit_count_review: {es: ["{n} está por revisar", "{n} están por revisar"], en: ["{n} needs review", "{n} need review"]}
audit_count_passed: {es: ["{n} cumple", "{n} cumplen"], en: ["{n} passes", "{n} pass"]}
audit_count_approved:
  es: ["{n} está aprobado y no cumple", "{n} están aprobados y no cumplen"]
  en: ["{n} is approved, yet fails", "{n} are approved, yet fail"]
audit_error: {es: Error, en: Error}
audit_nothing_applied: {es: Nada le aplica, en: Nothing applies}

# Sections, which also name the workbook's sheets: 31 characters at most.
audit_summary: {es: Resumen, en: Summary}
audit_projects: {es: Proyectos, en: Projects}
audit_approved_yet_fails: {es: Aprobados que no cumplen, en: "Approved, yet failing"}
audit_broken: {es: Cláusulas más incumplidas, en: Clauses most often broken}
audit_failures: {es: Incumplimientos, en: Failures}
audit_exceptions: {es: Excepciones autorizadas, en: Exceptions granted}
audit_misstated: {es: Cifras que no se reproducen, en: Figures that do not recompute}
audit_errors: {es: No se pudieron revisar, en: Could not be checked}
audit_skipped: {es: Archivos omitidos, en: Files passed over}

audit_ranking_hint:
  es: >-
    Los proyectos van del más grave al menos grave: por cláusulas obligatorias incumplidas, luego por el total
    de cláusulas incumplidas y luego por elementos afectados.
  en: >-
    Projects run from most to least severe: by mandatory clauses broken, then by all clauses broken, then by
    elements affected.
audit_approved_hint:
  es: Tienen aprobación e incumplen alguna cláusula de la norma con que se revisaron, que puede no ser la de su fecha.
  en: They have an approval and break some clause of the norm they were checked against, which may not be that of their date.
audit_exceptions_hint:
  es: Se cumplen solo porque una autorización vigente lo permite. Se muestra el elemento más desfavorable.
  en: These pass only because an authorisation in force allows it. The worst element is shown.
audit_misstated_hint:
  es: Cifras de la memoria de cálculo que difieren de las recalculadas más de lo que explica el redondeo.
  en: The designer's figures that differ from the recomputed ones by more than rounding explains.
audit_errors_hint:
  es: De estos proyectos no se sabe si cumplen.
  en: It is not known whether these projects comply.

audit_rank: {es: Orden, en: Rank}
audit_project: {es: Proyecto, en: Project}
audit_clause: {es: Cláusula, en: Clause}
audit_authority: {es: Autoridad, en: Authority}
audit_number: {es: Oficio, en: Document}
audit_date: {es: Fecha, en: Date}
audit_expiry: {es: Vence, en: Expires}
audit_authorization: {es: Autorización, en: Authorisation}
audit_failed_clauses: {es: Cláusulas incumplidas, en: Clauses broken}
audit_pending_clauses: {es: Por revisar, en: To review}
audit_passed_clauses: {es: Cumplidas, en: Passed}
audit_projects_failing: {es: Proyectos que la incumplen, en: Projects that break it}
audit_of_them_approved: {es: "De ellos, aprobados", en: "Of them, approved"}
audit_applies_to: {es: Proyectos a los que aplica, en: Projects it applies to}
audit_elements_failing: {es: Elementos que incumplen, en: Elements that fail}
audit_worst: {es: Caso más desfavorable, en: Worst case}
audit_stated: {es: Memoria, en: Stated}
audit_computed: {es: Recalculado, en: Recomputed}
audit_unit: {es: Unidad, en: Unit}
audit_cause: {es: Causa, en: Cause}
audit_share: {es: "{n} de {total}", en: "{n} of {total}"}
audit_none: {es: No hay., en: None.}

audit_passed_over:
  es: ["Se omitió {n} archivo que no es proyecto ni parte de uno ({kinds}).", "Se omitieron {n} archivos que no son proyectos ni parte de uno ({kinds})."]
  en: ["{n} file was passed over, being no project nor part of one ({kinds}).", "{n} files were passed over, being no project nor part of one ({kinds})."]
audit_none_passed_over: {es: No se omitió ningún archivo., en: No file was passed over.}
audit_skip_unrelated: {es: "YAML, JSON o libros ajenos", en: "unrelated YAML, JSON or workbooks"}
audit_skip_binary_model: {es: "modelos .net, que hay que exportar a .inp", en: ".net models, which must be exported to .inp"}
audit_skip_compressed: {es: "comprimidos, que no se abren", en: "compressed files, which are not opened"}
audit_skip_table: {es: tablas que ningún proyecto nombra, en: tables that no project names}
audit_skip_output: {es: salidas de hidronorma, en: outputs of hidronorma}
audit_skip_temporary: {es: temporales, en: temporary files}
audit_skip_hidden: {es: carpetas ocultas, en: hidden folders}
audit_skip_other: {es: de otro tipo, en: of other types}

audit_progress: {es: Revisando, en: Checking}
audit_resumed:
  es: ["{n} proyecto no cambió desde la auditoría anterior; --fresh lo revisa de nuevo.", "{n} proyectos no cambiaron desde la auditoría anterior; --fresh los revisa de nuevo."]
  en: ["{n} project is unchanged since the last audit; --fresh checks it again.", "{n} projects are unchanged since the last audit; --fresh checks them again."]
audit_interrupted:
  es: Auditoría interrumpida. Repita el comando, sin --fresh, para continuar donde quedó.
  en: Audit interrupted. Repeat the command, without --fresh, to go on where it stopped.
audit_more: {es: "… y {n} más, en el informe.", en: "… and {n} more, in the report."}
audit_more_in_workbook:
  es: "Esta lista omite {n} más; el informe en Excel o JSON la trae completa."
  en: "This list hides {n} more; the Excel or JSON report has it whole."
audit_more_clauses: {es: ["{n} cláusula más", "{n} cláusulas más"], en: ["{n} more clause", "{n} more clauses"]}
audit_see_all: {es: "Ver los {n} en la lista de proyectos", en: "See all {n} in the list of projects"}
audit_show_more: {es: Mostrar más proyectos, en: Show more projects}
audit_search_hint: {es: "nombre, carpeta, oficio…", en: "name, folder, approval…"}
audit_matching: {es: "Proyectos:", en: "Projects:"}
