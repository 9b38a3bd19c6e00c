rules:
  - id: qro-1.1-project-data
    source: {section: "1.1", table: 1.1.a, page: 2}
    title: {es: Datos del proyecto, en: Project data}
    summary:
      es: >-
        El expediente reúne los 22 datos de la Tabla 1.1.a, entre ellos el punto de conexión y la presión que
        ahí define la CEA.
      en: >-
        The dossier gives the 22 items of Tabla 1.1.a, among them the connection point and the pressure there,
        both set by the CEA.
    force: must
    check: declared

  - id: qro-1.1.4-bulk-meter
    source: {section: "1.1.4", table: 1.1.4.a, page: 7}
    title: {es: Macromedidor, en: Bulk meter}
    summary:
      es: >-
        Hay un macromedidor, en caja de válvulas si es fraccionamiento o en la banqueta, fuera del predio, si es
        condominio.
      en: >-
        There is a bulk meter, in a valve box for a subdivision or on the pavement, outside the property, for a
        condominium.
    force: should
    check: data
    for_each: network
    require: >-
      development.bulk_meter == "valve_box" if development.regime == "subdivision" else development.bulk_meter
      == "pavement"
    doubts: [qro-descriptive-wording]
    examples:
      - given: {development.regime: subdivision, development.bulk_meter: [valve_box, pavement, none, null]}
        expect: [passed, recommendation, recommendation, missing_data]
      - given: {development.regime: condominium, development.bulk_meter: [pavement, valve_box]}
        expect: [passed, recommendation]

  - id: qro-1.1.4-standard-details
    source: {section: "1.1.4", table: 1.1.4.a, page: 7}
    title: {es: Arreglos tipo y simbología, en: Standard layouts and symbols}
    summary:
      es: >-
        Los planos siguen el capítulo 5 en la fontanería de la fuente y del by-pass, el arreglo del tanque y los
        materiales, y la Tabla 4.6.1 en la simbología.
      en: >-
        The drawings follow chapter 5 for source and by-pass pipework, tank layout and materials, and Tabla
        4.6.1 for symbols.
    force: should
    check: judgement
    doubts: [qro-descriptive-wording, qro-missing-chapters]
