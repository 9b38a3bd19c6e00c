rules:
  - id: ntc-2.5.1-descriptive-report
    source: {section: "2.5.1", item: A}
    title: {es: Memoria descriptiva de la red, en: Descriptive report of the network}
    summary:
      es: >-
        La memoria descriptiva consigna las acciones para que la red funcione con el sistema general y las
        especificaciones que cuidan la calidad del agua hasta cada predio.
      en: >-
        The descriptive report records the actions for the network to work with the general system, and the
        specifications that protect water quality up to each lot.
    force: must
    check: declared
    for_each: network

  - id: ntc-2.5.1-disinfection
    source: {section: "2.5.1", item: A}
    title: {es: Desinfección de la red, en: Disinfection of the network}
    summary:
      es: Se especifica desinfectar las tuberías nuevas antes de que entren en operación.
      en: New pipes are specified to be disinfected before they enter service.
    force: must
    check: declared
    for_each: network

  - id: ntc-2.5.1-report-index
    source: {section: "2.5.1", item: B}
    title: {es: Índice de la memoria de la red, en: Index of the network report}
    summary:
      es: >-
        La memoria abre con un índice paginado de capítulos, figuras, cuadros, planos y anexos; si ocupa
        varias páginas, tiene numeración propia.
      en: >-
        The report opens with a paged index of chapters, figures, tables, drawings and annexes; if it takes
        several pages, it has its own numbering.
    force: must
    check: declared
    for_each: network

  - id: ntc-2.5.1-project-location
    source: {section: "2.5.1", item: C}
    title: {es: Localización del proyecto de la red, en: Location of the network project}
    summary:
      es: >-
        La memoria ubica el proyecto con sus calles perimetrales o coordenadas, los sitios notables vecinos,
        la colonia, la delegación y los bancos de nivel.
      en: >-
        The report locates the project by its bounding streets or coordinates, nearby landmarks, colonia,
        delegación and survey benchmarks.
    force: must
    check: declared
    for_each: network

  - id: ntc-2.5.1-supporting-information
    source: {section: "2.5.1", item: D}
    title: {es: Información de apoyo de la red, en: Supporting information for the network}
    summary:
      es: >-
        La memoria cita las normas y las fuentes usadas, con autor y fecha, y da los métodos y resultados de
        los estudios de topografía, suelos, factibilidad, impacto ambiental y tenencia de la tierra.
      en: >-
        The report cites the norms and sources used, with author and date, and gives the methods and results
        of the survey, soil, feasibility, environmental and land-tenure studies.
    force: must
    check: declared
    for_each: network

  - id: ntc-2.5.1-calculation-report
    source: {section: "2.5.1", item: E}
    title: {es: Memoria de cálculo de la red, en: Calculation report of the network}
    summary:
      es: >-
        La memoria de cálculo contiene todos los cálculos y las tablas hidráulicas de la red, y justifica los
        criterios de diseño, suministro, instalación, operación y conservación.
      en: >-
        The calculation report holds every calculation and the network's hydraulic tables, and justifies the
        criteria for design, supply, installation, operation and upkeep.
    force: must
    check: declared
    for_each: network

  - id: ntc-2.5.1-service-connection-diameter
    source: {section: "2.5.1", item: E}
    title: {es: Diámetro de las tomas domiciliarias, en: Diameter of service connections}
    summary:
      es: >-
        Las tomas domiciliarias se dimensionaron con el artículo 2.2.4 de las normas complementarias de agua
        potable y drenaje del 27 de febrero de 1995.
      en: >-
        Service connections were sized under article 2.2.4 of the complementary norms for water and drainage
        of 27 February 1995.
    force: must
    check: declared
    for_each: network
    doubts: [ntc-external-references]

  - id: ntc-2.5.1-secondary-pipe-crossings
    source: {section: "2.5.1", item: E}
    title: {es: Cruces de las tuberías de relleno, en: Crossings of infill pipes}
    summary:
      es: >-
        Donde el proyecto lo permite, las tuberías de relleno se cruzan a desnivel dentro de los circuitos,
        sin unirse.
      en: Where the project allows, infill pipes cross at different levels inside the loops, without joining.
    force: should
    check: declared
    for_each: network
    when: network.has_looped_mains
    scope: {es: La red no tiene circuitos., en: The network has no loops.}
    examples:
      - given: {network.has_looped_mains: [yes, no], declared: yes}
        expect: [passed, not_applicable]

  - id: ntc-2.5.1-existing-network-ageing
    source: {section: "2.5.1", item: E}
    title: {es: Edad de las redes existentes, en: Age of existing networks}
    summary:
      es: >-
        La red es toda nueva, o la revisión de la existente considera su edad y la calidad del agua que
        conduce.
      en: >-
        The network is all new, or the review of the existing one allows for its age and the quality of the
        water it carries.
    force: must
    check: declared
    for_each: network

  - id: ntc-2.5.1-valve-layout
    source: {section: "2.5.1", item: E}
    title: {es: Distribución de las válvulas, en: Layout of valves}
    summary:
      es: >-
        Las válvulas de seccionamiento son las menos posibles, permiten orientar o cortar el flujo según el
        uso del suelo, y quedan carretes para válvulas futuras.
      en: >-
        Isolating valves are as few as possible, allow flow to be steered or cut according to land use, and
        spool pieces are left for future ones.
    force: must
    check: judgement
    for_each: network

  - id: ntc-2.5.1-fitting-end-type
    source: {section: "2.5.1", item: "E, Fig. 2-8"}
    title: {es: Extremos de las piezas especiales, en: Ends of fittings}
    summary:
      es: El proyecto especifica si las piezas especiales son bridadas, de extremos lisos o roscadas.
      en: The project specifies whether fittings are flanged, plain-ended or threaded.
    force: must
    check: declared
    for_each: network

  - id: ntc-2.5.1-junction-fittings
    source: {section: "2.5.1", item: E}
    title: {es: Piezas especiales en los cruceros, en: Fittings at junctions}
    summary:
      es: >-
        Los cruceros, cambios de dirección y válvulas se unen con piezas especiales, que pueden ser de fierro
        fundido bridado, asbesto cemento o PVC.
      en: >-
        Junctions, bends and valves are joined with special fittings, which may be of flanged cast iron,
        asbestos cement or PVC.
    force: must
    check: declared
    for_each: network
    doubts: [ntc-cast-iron-size]

  - id: ntc-2.5.1-junction-symbols
    source: {section: "2.5.1", item: "E, Fig. 2-8"}
    title: {es: Simbología de los cruceros, en: Symbols of junction details}
    summary:
      es: Los cruceros se dibujan con los signos convencionales de la Figura 2-8.
      en: Junction details are drawn with the standard symbols of Figura 2-8.
    force: must
    check: declared
    for_each: network
    doubts: [ntc-lost-figures]

  - id: ntc-2.5.1-thrust-blocks
    source: {section: "2.5.1", item: E}
    title: {es: Atraques en las piezas especiales, en: Thrust blocks at fittings}
    summary:
      es: Cada te, codo y tapa ciega lleva un atraque de concreto.
      en: Every tee, elbow and blind cap has a concrete thrust block.
    force: must
    check: declared
    for_each: network

  - id: ntc-2.5.1-thrust-block-size
    source: {section: "2.5.1", item: "E, Fig. 2-9"}
    title: {es: Dimensiones de los atraques, en: Size of thrust blocks}
    summary:
      es: >-
        Los atraques tienen las dimensiones que la Figura 2-9 de la publicación oficial da para el diámetro de
        la pieza.
      en: >-
        Thrust blocks have the dimensions that Figura 2-9 of the official publication gives for the fitting's
        diameter.
    force: must
    check: judgement
    for_each: network
    doubts: [ntc-thrust-block-table]

  - id: ntc-2.5.1-thrust-block-placement
    source: {section: "2.5.1", item: "E, Fig. 2-9"}
    title: {es: Atraques antes de la prueba, en: Thrust blocks before the test}
    summary:
      es: Se especifica colocar todos los atraques antes de la prueba hidráulica de las tuberías.
      en: All thrust blocks are specified to be in place before the pipes are pressure-tested.
    force: must
    check: declared
    for_each: network
    doubts: [ntc-thrust-block-notes]

  - id: ntc-2.5.1-junction-head-labels
    source: {section: "2.5.1", item: E}
    title: {es: Cotas y cargas en el plano, en: Levels and heads on the drawing}
    summary:
      es: >-
        En los cruceros de circuito y en los sitios más altos y más bajos, el plano muestra en un círculo la
        cota piezométrica, la del terreno y la carga disponible, de arriba abajo.
      en: >-
        At loop junctions and at the highest and lowest sites, the drawing shows in a circle the piezometric
        level, the ground level and the available head, from top to bottom.
    force: must
    check: declared
    for_each: network

  - id: ntc-2.5.1-project-data-summary
    source: {section: "2.5.1", item: E}
    title: {es: Resumen de datos del proyecto de la red, en: Summary of the network's project data}
    summary:
      es: >-
        El resumen da las poblaciones censal, por densidad y de proyecto, la dotación, los gastos de diseño,
        los coeficientes de variación, la fuente y el sistema de distribución.
      en: >-
        The summary gives the census, density-based and design populations, the allowance, the design flows,
        the peaking factors, the source and the kind of distribution.
    force: must
    check: declared
    for_each: network
    doubts: [ntc-summary-heading]

  - id: ntc-2.5.1-drawing-contents
    source: {section: "2.5.1", item: E}
    title: {es: Planos ejecutivos de la red, en: Construction drawings of the network}
    summary:
      es: >-
        Los planos son solo de agua potable y traen croquis de localización, datos de proyecto, simbología,
        orientación, notas, escalas, el crucero y el detalle de la conexión municipal, la zanja tipo y la
        lista de piezas especiales.
      en: >-
        The drawings show drinking water only, with a location sketch, project data, symbols, orientation,
        notes, scales, the junction and detail of the municipal connection, the typical trench and the list of
        fittings.
    force: must
    check: declared
    for_each: network
    doubts: [ntc-lost-figures]

doubts:
  ntc-cast-iron-size:
    resolution: unusable
    es: >-
      El texto dice que las piezas de fierro fundido se fabrican desde 502 mm (20 pulg), cifra dañada que
      quizá era 2 pulg. Solo describe el mercado; no se toma como límite.
    en: >-
      The text says that cast-iron fittings are made from 502 mm (20 in), a damaged figure that may have been
      2 in. It only describes the market and is not taken as a limit.
  ntc-lost-figures:
    resolution: unusable
    es: >-
      De varias figuras de la norma solo se tiene el título, así que los planos no pueden compararse con
      ellas. Se toma la declaración del proyectista.
    en: >-
      Only the captions of several of the norm's figures are available, so drawings cannot be compared with
      them. The designer's declaration is taken.
  ntc-thrust-block-table:
    resolution: unusable
    es: >-
      La tabla de atraques del texto disponible no es auténtica: sus volúmenes no corresponden a sus lados. No
      se usa; consulte la Figura 2-9 en la publicación oficial.
    en: >-
      The thrust-block table in the available text is not genuine: its volumes do not match its sides. It is
      not used; see Figura 2-9 in the official publication.
  ntc-thrust-block-notes:
    resolution: unusable
    es: >-
      De las tres notas de la Figura 2-9, la primera y la tercera no tienen sentido en el texto disponible.
      Solo se revisa la segunda.
    en: >-
      Of the three notes to Figura 2-9, the first and third make no sense in the available text. Only the
      second is checked.
  ntc-summary-heading:
    resolution: correct
    es: >-
      El título del resumen de datos quedó a media lista. Se lee como una sola lista de ocho datos, igual que
      en alcantarillado.
    en: >-
      The heading of the data summary stands in the middle of its list. It is read as one list of eight items,
      as for sewers.
