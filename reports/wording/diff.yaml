diff_title: {es: Comparación de versiones, en: Comparison of versions}
diff_outcome_broke:
  es: ["Hay {n} incumplimiento nuevo", "Hay {n} incumplimientos nuevos"]
  en: ["There is {n} new failure", "There are {n} new failures"]
diff_outcome_none: {es: No hay incumplimientos nuevos, en: There are no new failures}
diff_count_mended: {es: ["{n} se corrigió", "{n} se corrigieron"], en: ["{n} was mended", "{n} were mended"]}
diff_count_vanished:
  es: ["{n} dejó de aparecer sin constar su corrección", "{n} dejaron de aparecer sin constar su corrección"]
  en: "{n} vanished without being shown mended"
diff_count_still_failing: {es: ["{n} sigue sin cumplir", "{n} siguen sin cumplir"], en: ["{n} still fails", "{n} still fail"]}
diff_now: {es: "Versión nueva: {outcome}.", en: "New version: {outcome}."}

diff_broke: {es: Incumplimientos nuevos, en: What broke}
diff_mended: {es: Lo que se corrigió, en: What was mended}
diff_vanished: {es: Dejó de aparecer sin constar su corrección, en: "Vanished, not shown to be mended"}
diff_still_failing: {es: Sigue sin cumplir, en: Still failing}
diff_new_review: {es: Nuevo por revisar, en: New to review}
diff_still_review: {es: Sigue por revisar, en: Still to review}
diff_settled: {es: Ya no está por revisar, en: No longer to review}

diff_cause_removed: {es: El elemento ya no está en el proyecto., en: The element is no longer in the project.}
diff_cause_undecided: {es: Ahora no se puede decidir., en: It can no longer be decided.}
diff_cause_not_applicable: {es: La cláusula ya no le aplica., en: The clause no longer applies to it.}
diff_cause_authorised: {es: Pasa solo por una autorización., en: It passes only by an authorisation.}
diff_cause_statement: {es: "Se apoya en lo que alguien afirma, no en un cálculo.", en: "It rests on a statement, not on a calculation."}
diff_cause_rules_changed: {es: Se debe al cambio de reglas o de versión., en: It is due to the change of rules or of version.}
diff_cause_rule_dropped: {es: La regla ya no existe., en: The rule no longer exists.}
diff_cause_norm_dropped: {es: Ya no se revisó con esta norma., en: It was no longer checked against this norm.}
diff_cause_unconfirmed:
  es: No consta que este mismo elemento cumpla. Compare los proyectos, o resultados guardados con --all, y dé un id a cada elemento.
  en: Nothing shows that this same element passes. Compare the projects, or results saved with --all, and give each element an id.
diff_cause_inferred:
  es: Se deduce de los totales; el resultado guardado no trae su cifra.
  en: Inferred from the totals; the saved result lacks its figure.
diff_cause_added: {es: El elemento es nuevo., en: The element is new.}
diff_cause_rule_added: {es: La regla es nueva., en: The rule is new.}
diff_cause_norm_added: {es: Antes no se revisó con esta norma., en: It was not checked against this norm before.}
diff_cause_authorisation_lost: {es: Ya no lo ampara una autorización., en: An authorisation no longer covers it.}

diff_before: {es: Antes, en: Before}
diff_after: {es: Ahora, en: Now}
diff_change: {es: Cambio, en: Change}
diff_changes: {es: Cambios, en: Changes}
diff_note: {es: Nota, en: Note}
diff_unit: {es: Cada renglón es una cláusula en un elemento., en: Each row is one clause on one element.}
