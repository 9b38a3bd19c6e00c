# The page of `hidronorma serve`. A list holds the singular and the plural.
web_serving:
  es: "La página está en {url}\nDeje abierta esta ventana mientras la usa. Para terminar: Ctrl+C."
  en: "The page is at {url}\nLeave this window open while you use it. To stop: Ctrl+C."
web_install:
  es: "A esta instalación le falta el complemento «web». Agréguelo con:\n  python -m pip install starlette uvicorn"
  en: "This installation lacks the extra «web». Add it with:\n  python -m pip install starlette uvicorn"
web_port_taken:
  es: el puerto {port} está ocupado o no se permite usarlo. Omita --port, o indique otro.
  en: port {port} is in use or not allowed. Leave --port out, or name another.
web_foreign:
  es: Abra la dirección que muestra «hidronorma serve», en esta misma computadora.
  en: Open the address that «hidronorma serve» shows, on this same computer.

web_navigation: {es: Secciones, en: Sections}
web_nav_project: {es: Proyecto, en: Project}
web_nav_clauses: {es: Cláusulas, en: Clauses}
web_nav_blank: {es: Libro en blanco, en: Blank workbook}
web_other_language: {es: English, en: Español}
web_private: {es: Sus archivos no salen de esta computadora., en: Your files do not leave this computer.}

web_welcome: {es: Revise su proyecto hidráulico, en: Check your water project}
web_intro:
  es: Entregue los archivos, lea qué cumple y qué no, complete lo que falte y descargue el informe.
  en: Hand in the files, read what passes and what fails, supply what is missing and download the report.
web_drop: {es: Arrastre aquí los archivos del proyecto, en: Drop the project's files here}
web_drop_hint:
  es: Un libro de Excel, un modelo de EPANET o SWMM (.inp), un proyecto .yaml con sus tablas, una carpeta o un .zip.
  en: An Excel workbook, an EPANET or SWMM model (.inp), a .yaml project with its tables, a folder or a .zip.
web_choose_files: {es: Elegir archivos, en: Choose files}
web_choose_folder: {es: Elegir una carpeta, en: Choose a folder}
web_no_project_yet: {es: ¿Aún no tiene el proyecto en un archivo?, en: No project file yet?}
web_get_blank: {es: Empiece con el libro en blanco., en: Start from the blank workbook.}
web_examples: {es: O abra un ejemplo, en: Or open an example}

web_project: {es: Proyecto, en: Project}
web_files: {es: ["{n} archivo", "{n} archivos"], en: ["{n} file", "{n} files"]}
web_add_files: {es: Agregar o sustituir archivos, en: Add or replace files}
web_new_project: {es: Otro proyecto, en: Another project}
web_confirm_new:
  es: Se descartarán sus respuestas. Para conservarlas, cancele y descargue antes el proyecto completo. ¿Continuar?
  en: Your answers will be discarded. To keep them, cancel and download the completed project first. Continue?
web_confirm_carry:
  es: ¿Aplicar a «{file}» las respuestas que dio para «{old}»? Acepte solo si es el mismo proyecto.
  en: Apply to «{file}» the answers you gave for «{old}»? Accept only if it is the same project.
web_main: {es: Archivo del proyecto, en: Project file}
web_norms: {es: Normas, en: Norms}
web_system: {es: Tipo de drenaje, en: Kind of drainage}
web_sanitary: {es: Sanitario, en: Sanitary}
web_storm: {es: Pluvial, en: Storm}
web_ask_main: {es: Hay varios archivos que podrían ser el proyecto. Elija cuál revisar., en: Several files could be the project. Choose which to check.}
web_ask_norms: {es: Elija con qué norma revisar., en: Choose the norm to check against.}
web_ask_system: {es: Un modelo de SWMM no dice si el drenaje es sanitario o pluvial. Elija cuál es., en: A SWMM model does not say whether it is sanitary or storm. Choose which.}
web_check: {es: Revisar, en: Check}
web_check_again: {es: Revisar de nuevo, en: Check again}
web_uploading: {es: "Leyendo {file}…", en: "Reading {file}…"}
web_checking: {es: Revisando el proyecto…, en: Checking the project…}
web_preparing: {es: Preparando el archivo…, en: Preparing the file…}
web_loading: {es: Cargando…, en: Loading…}
web_not_checked:
  es: ["No se pudo revisar: hay {n} error en los datos.", "No se pudo revisar: hay {n} errores en los datos."]
  en: ["It could not be checked: there is {n} error in the input.", "It could not be checked: there are {n} errors in the input."]
web_mend_files:
  es: Corrija el archivo, guárdelo y arrástrelo otra vez a esta página. Si falta alguno, arrástrelo también.
  en: Mend the file, save it and drop it on this page again. If one is missing, drop that too.
web_stale:
  es: Hay cambios sin revisar; el informe y las descargas aún no los incluyen.
  en: There are unchecked changes; the report and the downloads do not include them yet.
web_fresh: {es: Responda lo que sepa; lo demás puede esperar., en: Answer what you know; the rest can wait.}

web_tab_report: {es: Informe, en: Report}
web_tab_form: {es: Completar y corregir, en: Complete and correct}
web_tab_downloads: {es: Descargar, en: Download}
web_open_report: {es: Abrir el informe en otra pestaña, en: Open the report in another tab}
web_propose: {es: Proponer cambios, en: Propose changes}
web_propose_hint:
  es: Busca diámetros, cargas, volúmenes o válvulas que corrijan lo que no cumple. No modifica su proyecto.
  en: Searches for diameters, heads, volumes or valves that mend the failures. Your project is not altered.
web_proposing: {es: Buscando cambios…, en: Searching for changes…}
web_proposed:
  es: "Cambios propuestos: {n}. Están en el informe, bajo la cláusula que corrigen."
  en: "Proposed changes: {n}. They are in the report, under the clause that they mend."
web_none_proposed: {es: No se encontró ningún cambio que proponer., en: No change was found to propose.}
web_find_question: {es: Buscar entre las preguntas, en: Search the questions}
web_nothing_open: {es: No queda nada por responder., en: Nothing is left to answer.}
web_section_data: {es: Datos que faltan, en: Data still needed}
web_hint_data: {es: Primero los que resuelven más cláusulas., en: Those that settle most clauses come first.}
web_section_failed: {es: Corregir lo que no cumple, en: Correct what falls short}
web_hint_failed:
  es: Pruebe otro valor. Cambia una copia del proyecto; lleve después el cambio a sus planos y su memoria.
  en: Try another value. It changes a copy of the project; carry the change to your drawings and calculations afterwards.
web_section_declarations: {es: Declaraciones, en: Declarations}
web_hint_declarations:
  es: No se deducen de los números. Diga si el proyecto lo cumple y dónde consta.
  en: These do not follow from the figures. Say whether the project meets each, and what shows it.
web_section_reviews: {es: Decisiones, en: Decisions}
web_hint_reviews:
  es: La norma no da una cifra, admite varias lecturas o solo recomienda. Registre la decisión, quién la tomó y cuándo.
  en: The norm gives no figure, can be read in several ways, or only advises. Record the decision, who made it and when.
web_section_authorizations: {es: Autorizaciones, en: Authorisations}
web_hint_authorizations:
  es: Solo si la autoridad ya otorgó la excepción por escrito. El informe seguirá mostrando la diferencia.
  en: Only if the authority has granted the exception in writing. The report will still show the shortfall.
web_section_stuck: {es: No se pudo calcular, en: Could not be calculated}
web_hint_stuck: {es: Se resuelve al completar los datos o corregir el archivo., en: Settled by supplying the data or mending the file.}
web_section_answered: {es: Sus respuestas, en: Your answers}
web_hint_answered:
  es: Ya están en la copia del proyecto. Puede cambiarlas o quitarlas y revisar de nuevo.
  en: These are in the project's copy. You may change or remove them and check again.
web_clause_count: {es: ["{n} cláusula", "{n} cláusulas"], en: ["{n} clause", "{n} clauses"]}
web_see_in_report: {es: Ver en el informe, en: See in the report}
web_in_file: {es: "Agréguelo en el archivo del proyecto, como «{key}».", en: "Add it to the project's file, as «{key}»."}
web_computed:
  es: "No depende de un solo dato: cambie el diseño en su archivo y arrástrelo otra vez a esta página."
  en: "It does not hang on one value: change the design in your file and drop it on this page again."
web_id: {es: Nombre o clave, en: Name or id}
web_value: {es: Valor, en: Value}
web_new_value: {es: Valor nuevo, en: New value}
web_unit_of: {es: "Unidad: {label}", en: "Unit: {label}"}
web_no_unit: {es: sin unidad, en: no unit}
web_for_all: {es: "Para todos ({n})", en: "For all ({n})"}
web_one_by_one: {es: Dar un valor a cada elemento, en: Give each element a value}
web_one_by_one_hint: {es: Los que deje vacíos toman el valor para todos., en: Those left empty take the value for all.}
web_which_elements: {es: Elegir a qué elementos se refiere, en: Choose which elements it is about}
web_toggle_all: {es: Marcar o desmarcar todos, en: Tick or untick all}
web_no_elements: {es: Marque al menos un elemento., en: Tick at least one element.}
web_find_element: {es: Buscar un elemento, en: Find an element}
web_show_more: {es: "Mostrar más (quedan {n})", en: "Show more ({n} left)"}
web_now: {es: "Antes: {value}.", en: "Before: {value}."}
web_none: {es: No hay, en: There are none}
web_none_anywhere: {es: No hay en ninguno (salvo donde agregue alguno), en: There are none in any (except where you add some)}
web_add_row: {es: "Agregar {kind}", en: "Add {kind}"}
web_remove_row: {es: Quitar, en: Remove}
web_more_fields: {es: "Más datos ({n})", en: "More fields ({n})"}
web_clear: {es: Borrar la respuesta, en: Clear the answer}
web_required: {es: Falta este dato., en: This is required.}
web_element_gone:
  es: El elemento de esta respuesta cambió o ya no está en el proyecto. Borre la respuesta.
  en: This answer's element has changed or is no longer in the project. Clear the answer.
web_file_changed:
  es: El archivo cambió este dato después de su respuesta. Bórrela para usar el del archivo.
  en: The file changed this value after your answer. Clear the answer to use the file's.
web_paste_hint:
  es: Puede pegar varias filas de Excel, con las columnas en este orden.
  en: You may paste several rows from Excel, with the columns in this order.
web_not_writable:
  es: Este dato no se puede guardar así para elementos de un modelo. Dé el mismo a todos, o cámbielo en el modelo.
  en: This cannot be saved that way for a model's elements. Give them all the same, or change it in the model.
web_not_saved:
  es: El navegador no pudo guardar sus respuestas; no recargue la página antes de descargar el proyecto completo.
  en: The browser could not save your answers; do not reload before downloading the completed project.

web_download_report: {es: El informe, en: The report}
web_download_project: {es: El proyecto completo, en: The completed project}
web_download_project_hint:
  es: >-
    Sus datos y sus respuestas juntos; si usa un modelo, va con él en un .zip. Guárdelo: al cerrar esta pestaña
    se pierden las respuestas. Para seguir otro día, arrástrelo a esta página.
  en: >-
    Your data and your answers together; if it uses a model, both come in a .zip. Keep it: closing this tab
    loses the answers. To go on another day, drop it on this page.
web_format_html: {es: Página web, en: Web page}
web_format_pdf: {es: PDF, en: PDF}
web_format_xlsx: {es: Libro de Excel, en: Excel workbook}
web_format_md: {es: Texto Markdown, en: Markdown text}
web_format_json: {es: Datos JSON, en: JSON data}
web_format_yaml: {es: Texto YAML, en: YAML text}
web_report_name: {es: informe, en: report}
web_blank_name: {es: proyecto.xlsx, en: project.xlsx}
web_not_faithful:
  es: En ese formato el proyecto no daría el mismo resultado. Descárguelo en el otro.
  en: In that format the project would not give the same result. Download it in the other.

web_blank_hint:
  es: Un libro de Excel con una hoja para cada parte del proyecto. Llénelo, guárdelo y arrástrelo a esta página.
  en: An Excel workbook with a sheet for each part of the project. Fill it in, save it and drop it on this page.
web_works: {es: Obras del proyecto, en: The project's works}
web_ask_works: {es: Elija al menos un tipo de obra., en: Choose at least one kind of works.}
web_group_water: {es: Agua potable, en: Water supply}
web_group_drainage: {es: Drenaje sanitario y pluvial, en: Sanitary and storm drainage}
web_group_buildings: {es: Instalaciones en edificios, en: Building services}
web_group_channels: {es: Canales y riego, en: Channels and irrigation}
web_group_dams: {es: Presas, en: Dams}
web_download_blank: {es: Descargar el libro, en: Download the workbook}

web_search: {es: Buscar, en: Search}
web_search_hint: {es: "presión, diámetro mínimo, 1.4.3…", en: "pressure, minimum diameter, 1.4.3…"}
web_norm: {es: Norma, en: Norm}
web_how_checked: {es: Cómo se revisa, en: How it is checked}
web_all: {es: Todas, en: All}

web_accepted:
  es: Entregue un libro de Excel, un modelo .inp o un proyecto .yaml con sus tablas; o empiece con el libro en blanco.
  en: Hand in an Excel workbook, an .inp model or a .yaml project with its tables; or start from the blank workbook.
web_no_files: {es: No hay archivos que revisar., en: There are no files to check.}
web_bad_name:
  es: El nombre {name} no se admite. Quite los signos como «:» o «..», y que no sea una ruta completa.
  en: The name {name} is not accepted. Remove signs such as «:» or «..», and do not use a full path.
web_link: {es: "{name} es un vínculo, no un archivo. Incluya el archivo mismo.", en: "{name} is a link, not a file. Include the file itself."}
web_bad_zip:
  es: no se puede abrir; está dañado, tiene contraseña o usa una compresión poco común. Descomprímalo y entregue la carpeta.
  en: it cannot be opened; it is damaged, has a password or uses an unusual compression. Unpack it and hand in the folder.
web_empty_zip: {es: no contiene archivos., en: it holds no files.}
web_too_many: {es: "son más de {n} archivos. Entregue solo los del proyecto.", en: "there are more than {n} files. Hand in only the project's."}
web_too_large:
  es: se pasa del límite de {n} MB, ya sin comprimir. Deje fuera planos y documentos, o divida el proyecto.
  en: it goes over the limit of {n} MB, once unpacked. Leave out drawings and documents, or split the project.
web_too_slow: {es: no terminó de llegar. Inténtelo otra vez., en: it did not finish arriving. Try again.}
web_unreadable:
  es: no se pudo leer. Ciérrelo en otros programas e inténtelo otra vez.
  en: it could not be read. Close it in other programs and try again.
web_timed_out:
  es: La revisión tardó más de {n} segundos y se detuvo. Divida el proyecto, o use «hidronorma check», que no tiene límite.
  en: The check took more than {n} seconds and was stopped. Split the project, or use «hidronorma check», which has no limit.
web_crashed:
  es: Error interno de hidronorma ({cause}); no hay resultado. Sus archivos y sus respuestas siguen aquí.
  en: Internal error in hidronorma ({cause}); there is no result. Your files and answers are still here.
web_gone:
  es: La copia temporal de sus archivos ya se borró. Arrástrelos otra vez a esta página; sus respuestas siguen aquí.
  en: The temporary copy of your files has been deleted. Drop them on this page again; your answers are still here.
web_offline:
  es: hidronorma no responde. Ábralo de nuevo sin cerrar esta pestaña; sus respuestas siguen aquí.
  en: hidronorma is not answering. Start it again without closing this tab; your answers are still here.
web_more_problems: {es: "… y {n} más.", en: "… and {n} more."}
