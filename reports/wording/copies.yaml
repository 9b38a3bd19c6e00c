copy_added: {es: "Se registró «{name}» como ejemplar de {norm}.", en: "Registered «{name}» as the copy of {norm}."}
copy_located: {es: "Cláusulas localizadas: {n} de {total}.", en: "Clauses located: {n} of {total}."}
copy_paged:
  es: "Cláusulas enlazadas por su página impresa, sin cotejar el texto: {n} de {total}."
  en: "Clauses linked by their printed page, with the text unchecked: {n} of {total}."
copy_unlinked:
  es: ["Queda sin enlace una, de § {sections}.", "Quedan sin enlace {n}, de § {sections}."]
  en: ["One has no link, in § {sections}.", "{n} have no link, in § {sections}."]
copy_kept: {es: "Los informes enlazarán a {file}", en: "Reports will link to {file}"}
copy_damaged:
  es: "{norm}: el ejemplar guardado está incompleto; regístrelo de nuevo con «hidronorma text add {norm} ARCHIVO»."
  en: "{norm}: the stored copy is incomplete; register it again with «hidronorma text add {norm} FILE»."
copy_none:
  es: No hay ejemplares registrados. Registre uno con «hidronorma text add NORMA ARCHIVO».
  en: No copies are registered. Register one with «hidronorma text add NORM FILE».
copy_removed:
  es: Se quitó el ejemplar de {norm}. Su archivo original no se tocó.
  en: The copy of {norm} was removed. Your original file was not touched.
copy_how:
  es: Para leer aquí el artículo, registre su ejemplar de la norma (PDF o texto) con «hidronorma text add {norm} ARCHIVO».
  en: To read the article here, register your copy of the norm (PDF or text) with «hidronorma text add {norm} FILE».
copy_excerpt: {es: "Texto de la norma, {citation}", en: "The norm's text, {citation}"}
copy_not_located: {es: "No se localizó en «{name}».", en: "It was not located in «{name}»."}
copy_scan: {es: "«{name}» está enlazado solo por página; ábralo aquí:", en: "«{name}» is linked by page alone; open it here:"}
copy_open: {es: Abrir en su ejemplar de la norma, en: Open in your copy of the norm}
