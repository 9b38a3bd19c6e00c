fixes_section: {es: Cambios propuestos, en: Proposed changes}
fixes_hint:
  es: "Para buscar diámetros, cargas, volúmenes o válvulas que corrijan lo que no cumple, agregue: --fixes"
  en: "To search for sizes, heads, volumes or valves that mend the failures, add: --fixes"
fixes_title: {es: "Propuesta {number}: {what}", en: "Proposal {number}: {what}"}
fixes_checked_alone:
  es: >-
    Cada propuesta se comprobó por separado en una copia; sus archivos no cambiaron. Las que corrigen lo mismo son
    alternativas. Si aplica varias, vuelva a revisar el proyecto.
  en: >-
    Each proposal was checked on its own, on a copy; your files are unchanged. Those that mend the same thing are
    alternatives. If you apply several, check the project again.
fixes_exhausted:
  es: La búsqueda llegó a su límite, con {n} pruebas; puede haber cambios mejores.
  en: The search reached its limit, with {n} trials; there may be better changes.
fixes_not_needed: {es: No hay incumplimientos que corregir., en: There are no failures to mend.}
fixes_out_of_reach:
  es: No hay propuestas. Solo se buscan cambios en redes de agua potable, líneas, tanques y tramos de drenaje.
  en: There are no proposals. Changes are sought only in water networks, lines, tanks and drainage reaches.
fixes_none_for: {es: "No se encontró un cambio que corrija: {what}.", en: "No change was found that mends: {what}."}
fixes_mends: {es: Corrige, en: Mends}
fixes_breaks: {es: Deja de cumplir, en: Breaks}
fixes_reviews: {es: Pasa a revisión, en: Sends to review}
fixes_stale: {es: Hay que actualizar la memoria, en: The stated figures must be updated}
fixes_leaves: {es: Sigue sin cumplir, en: Still fails}
fixes_harmless: {es: No causa otros incumplimientos en el diseño., en: It causes no other failure in the design.}
fixes_other_clauses: {es: [otra cláusula, "otras {n} cláusulas"], en: [one other clause, "{n} other clauses"]}
fixes_more_changes: {es: ["Ver {n} cambio más", "Ver {n} cambios más"], en: ["Show {n} more change", "Show {n} more changes"]}
fixes_hidden_changes:
  es: ["Y {n} cambio más: véalo con --all o en el JSON.", "Y {n} cambios más: véalos con --all o en el JSON."]
  en: ["And {n} more change: see it with --all or in the JSON.", "And {n} more changes: see them with --all or in the JSON."]
fixes_changes_in_json:
  es: ["El JSON trae {n} cambio más.", "El JSON trae {n} cambios más."]
  en: ["The JSON has {n} more change.", "The JSON has {n} more changes."]
fixes_column_element: {es: Elemento, en: Element}
fixes_column_field: {es: Dato, en: Input}
fixes_column_old: {es: Actual, en: Now}
fixes_column_new: {es: Propuesto, en: Proposed}

fix_larger_pipes:
  es: [aumentar el diámetro de un tramo, "aumentar el diámetro de {n} tramos"]
  en: [enlarge one pipe, "enlarge {n} pipes"]
fix_smaller_pipes:
  es: [reducir el diámetro de un tramo, "reducir el diámetro de {n} tramos"]
  en: [make one pipe smaller, "make {n} pipes smaller"]
fix_larger_lines:
  es: [aumentar el diámetro de la línea, "aumentar el diámetro de {n} líneas"]
  en: [enlarge the line, "enlarge {n} lines"]
fix_smaller_lines:
  es: [reducir el diámetro de la línea, "reducir el diámetro de {n} líneas"]
  en: [make the line smaller, "make {n} lines smaller"]
fix_larger_reaches:
  es: [aumentar el diámetro de un tramo de drenaje, "aumentar el diámetro de {n} tramos de drenaje"]
  en: [enlarge one drainage reach, "enlarge {n} drainage reaches"]
fix_smaller_reaches:
  es: [reducir el diámetro de un tramo de drenaje, "reducir el diámetro de {n} tramos de drenaje"]
  en: [make one drainage reach smaller, "make {n} drainage reaches smaller"]
fix_more_head: {es: dar más carga, en: give more head}
fix_less_head: {es: reducir la carga, en: lower the head}
fix_more_pump_head: {es: aumentar la carga de bombeo, en: raise the pump head}
fix_less_pump_head: {es: reducir la carga de bombeo, en: lower the pump head}
fix_larger_tank: {es: ampliar el tanque, en: enlarge the tank}
fix_air_valves:
  es: [colocar una válvula de aire, "colocar {n} válvulas de aire"]
  en: [fit one air valve, "fit {n} air valves"]
fix_drain_valves:
  es: [colocar un desagüe, "colocar {n} desagües"]
  en: [fit one drain, "fit {n} drains"]
