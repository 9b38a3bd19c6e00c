rules:
  - id: qro-1.4.3-min-diameter
    source: {section: "1.4.3", page: 21, also: [{section: "1.6", page: 25}]}
    title: {es: Diámetro mínimo de la red, en: Minimum network diameter}
    summary:
      es: Los tramos de la red son de 3 pulg o más. En condominios, la sección 1.6 admite 2 pulg.
      en: Network pipes are 3 in or larger. In condominiums, section 1.6 allows 2 in.
    force: must
    check: data
    topic: network-min-diameter
    for_each: pipe
    with: {minimum: 3 in, reduced: 2 in}
    let:
      condominium: development.regime in ["condominium", "condominium_unit"]
    require: pipe.diameter >= (reduced if may_reduce else minimum)
    readings:
      - label:
          es: Se admiten 2 pulg solo en condominios con bombeo secundario
          en: 2 in is allowed only in condominiums with secondary pumping
        let: {may_reduce: condominium and network.distribution == "secondary_pumping"}
      - label: {es: Se admiten 2 pulg en cualquier condominio, en: 2 in is allowed in any condominium}
        let: {may_reduce: condominium}
    doubts: [qro-min-diameter]
    given: {development.regime: subdivision, network.distribution: gravity}
    examples:
      - given: {pipe.diameter: [3 in, 75 mm, 2.9 in, null]}
        expect: [passed, passed, failed, missing_data]
      - given: {development.regime: condominium, pipe.diameter: [2 in, 1.95 in]}
        expect: [ambiguous, failed]
      - given: {development.regime: condominium, network.distribution: secondary_pumping, pipe.diameter: 2 in}
        expect: passed

  - id: qro-1.4.3-min-pressure
    source: {section: "1.4.3", page: 21}
    title: {es: Carga mínima en los cruceros, en: Minimum head at junctions}
    summary:
      es: >-
        Cada crucero tiene al menos 10 mca sobre el terreno en la hora de máximo consumo. Una carga menor
        requiere autorización de la CEA.
      en: >-
        Every junction has at least 10 m of head above ground in the peak hour. A lower head needs the CEA's
        authorisation.
    force: must
    check: computed
    for_each: node
    topic: network-min-pressure
    when: node.serves_users
    scope: {es: Ningún crucero da servicio a usuarios., en: No junction serves users.}
    require: node.pressure >= minimum
    with: {minimum: 10 mca}
    exception: {authority: CEA, also: [Comisión Estatal de Aguas]}
    doubts: [qro-pressure-limits, qro-feeder-pressure]
    examples:
      - given: {node.pressure: [1 kg/cm2, 9.99 mca, 9..11 mca, null]}
        expect: [passed, failed, review, missing_data]
      - {given: {node.pressure: 2 mca, node.serves_users: no}, expect: not_applicable}

  - id: qro-1.4.3-connection-locations
    source: {section: "1.4.3", page: 21}
    title: {es: Ubicación de las tomas, en: Location of service connections}
    summary:
      es: El proyecto indica dónde va cada toma domiciliaria.
      en: The project shows where each service connection goes.
    force: must
    check: declared
    for_each: network

  - id: qro-1.4.3-utility-levels-analysis
    source: {section: "1.4.3", page: 21}
    title: {es: Análisis de niveles entre instalaciones, en: Analysis of utility levels}
    summary:
      es: El proyecto incluye un análisis de los niveles de las instalaciones subterráneas entre sí.
      en: The project includes an analysis of the relative levels of the buried utilities.
    force: must
    check: declared
    for_each: network

  - id: qro-1.4.3-utility-separation
    source: {section: "1.4.3", page: 21}
    title: {es: Separación entre instalaciones, en: Clearance from other utilities}
    summary:
      es: >-
        La red guarda con las demás instalaciones las separaciones horizontal y vertical del capítulo
        Lineamientos Técnicos.
      en: >-
        The network keeps the horizontal and vertical clearances from other utilities that the chapter
        Lineamientos Técnicos sets.
    force: must
    check: declared
    for_each: network
    doubts: [qro-missing-chapters]

  - id: qro-1.4.3-no-sewer-above
    source: {section: "1.4.3", page: 21}
    title:
      es: Drenaje y agua tratada bajo el agua potable
      en: Sewers and treated water below drinking water
    summary:
      es: >-
        Ninguna tubería de alcantarillado sanitario o de agua tratada pasa ni cruza por encima de la red de
        agua potable.
      en: No sanitary sewer or treated-water pipe runs or crosses above the drinking-water network.
    force: must
    check: data
    for_each: utility_crossing
    when: utility_crossing.utility in ["sanitary_sewer", "treated_water"]
    scope:
      es: Ningún cruce es con alcantarillado sanitario ni con agua tratada.
      en: No crossing is with a sanitary sewer or treated water.
    require: utility_crossing.utility_level < utility_crossing.water_level
    given: {utility_crossing.utility: sanitary_sewer, utility_crossing.water_level: 1800 m}
    examples:
      - given: {utility_crossing.utility_level: [1799.5 m, 1800 m, 1800.5 m, null]}
        expect: [passed, failed, failed, missing_data]
      - given: {utility_crossing.utility: [treated_water, storm_sewer], utility_crossing.utility_level: 1801 m}
        expect: [failed, not_applicable]

  - id: qro-1.4.3-pipe-material
    source: {section: "1.4.3", page: 21}
    title: {es: Materiales sugeridos para la red, en: Suggested network materials}
    summary:
      es: Se sugiere que la red sea de PEAD, PVC, PRFV, acero o polietileno con alma de aluminio.
      en: The network is suggested to be of HDPE, PVC, GRP, steel or aluminium-core polyethylene.
    force: should
    check: data
    for_each: pipe
    require: pipe.material in suggested
    with:
      suggested: [hdpe, pvc, grp, steel, lined_steel, unlined_steel, galvanized_steel, aluminium_polyethylene]
    doubts: [qro-unlisted-material]
    examples:
      - given: {pipe.material: [pvc, hdpe, grp, steel, aluminium_polyethylene, ductile_iron, null]}
        expect: [passed, passed, passed, passed, passed, recommendation, missing_data]

  - id: qro-1.4.3-material-authorisation
    source: {section: "1.4.3", page: 21}
    title: {es: Autorización de otros sistemas y materiales, en: Authorisation of other systems and materials}
    summary:
      es: >-
        Una tubería que no sea del sistema AWWA o inglés, o de un material distinto de los especificados,
        requiere autorización previa de la CEA.
      en: >-
        A pipe that is not of the AWWA or English system, or is of a material other than those specified,
        needs the CEA's prior authorisation.
    force: must
    check: data
    for_each: pipe
    require: >-
      pipe.system in ["awwa", "english"] and (pipe.material in specified or undecided("qro-unlisted-material"))
    with:
      specified: [hdpe, pvc, grp, steel, lined_steel, unlined_steel, galvanized_steel, aluminium_polyethylene]
    exception: {authority: CEA, also: [Comisión Estatal de Aguas]}
    doubts: [qro-unlisted-material, qro-missing-chapters]
    examples:
      - given:
          pipe.system: [english, awwa, metric, awwa, null]
          pipe.material: [pvc, steel, pvc, ductile_iron, pvc]
        expect: [passed, passed, failed, ambiguous, missing_data]

  - id: qro-1.4.3-sewer-designed-first
    source: {section: "1.4.3", page: 21}
    title: {es: Alcantarillado proyectado primero, en: Sewer designed first}
    summary:
      es: >-
        El alcantarillado sanitario se proyectó antes que la red de agua, con la profundidad necesaria para
        respetar colchones y separaciones.
      en: >-
        The sanitary sewer was designed before the water network, deep enough to keep the covers and
        clearances.
    force: must
    check: declared
    for_each: network
    doubts: [qro-missing-chapters]

  - id: qro-1.4.3-other-chapters
    source: {section: "1.4.3", page: 21}
    title: {es: Cumplimiento del resto de la norma, en: Compliance with the rest of the norm}
    summary:
      es: El proyecto cumple también los capítulos de la norma que aquí no se revisan.
      en: The project also complies with the chapters of the norm that are not checked here.
    force: must
    check: declared
    for_each: project
    doubts: [qro-missing-chapters]

doubts:
  qro-min-diameter:
    resolution: readings
    es: >-
      La sección 1.4.3 fija 3 pulg sin excepción; la 1.6, que trata del bombeo secundario, admite 2 pulg
      en condominios. No queda claro si eso vale también para un condominio servido por gravedad.
    en: >-
      Section 1.4.3 sets 3 in with no exception; 1.6, on secondary pumping, allows 2 in in condominiums.
      It is not clear whether that also holds for a gravity-fed condominium.
  qro-unlisted-material:
    resolution: readings
    es: >-
      Los cinco materiales solo se sugieren, pero uno distinto del especificado requiere autorización. Puede
      referirse a esos cinco o a los de Lineamientos Técnicos, que no se tuvo.
    en: >-
      The five materials are only suggested, yet one other than those specified needs authorisation. That may
      mean those five, or the ones in Lineamientos Técnicos, which was not available.
