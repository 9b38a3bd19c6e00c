rules:
  - id: qro-1.3.2-household-storage-review
    source: {section: "1.3.2", page: 17}
    title: {es: Análisis de cisternas y tinacos con la CEA, en: Review of cisterns and roof tanks with the CEA}
    summary:
      es: >-
        El uso de cisternas y tinacos se analizó con la CEA, según la fuente, la presión en la conexión, el
        tanque de regulación y el horario de servicio.
      en: >-
        The use of cisterns and roof tanks was studied with the CEA, in view of the source, the pressure at the
        connection, the regulating tank and the service hours.
    force: must
    check: declared
    for_each: development
    when: development.use in ["residential", "mixed"]
    scope: {es: Solo aplica a desarrollos con vivienda., en: It applies only to developments with housing.}

  - id: qro-1.3.2-cistern-required
    source: {section: "1.3.2", page: 17}
    title: {es: Cisterna donde falta presión, en: Cistern where pressure is short}
    summary:
      es: Las viviendas llevan cisterna si la presión de la red no sube el agua a un segundo nivel.
      en: Dwellings have a cistern if network pressure does not lift water to a second storey.
    force: must
    check: computed
    for_each: network
    when: development.use in ["residential", "mixed"]
    scope: {es: Solo aplica a desarrollos con vivienda., en: It applies only to developments with housing.}
    require: network.lowest_pressure >= pressure(development.second_storey_head) or development.cisterns
    doubts: [qro-second-storey-head]
    given: {development.use: residential, development.second_storey_head: 7 m, development.cisterns: no}
    examples:
      - {given: {network.lowest_pressure: [7 mca, 6.9 mca, null]}, expect: [passed, failed, missing_data]}
      - {given: {network.lowest_pressure: 3 mca, development.cisterns: yes}, expect: passed}
      - {given: {network.lowest_pressure: 30 mca, development.second_storey_head: null}, expect: missing_data}

  - id: qro-1.3.2-roof-tank-required
    source: {section: "1.3.2", page: 17}
    title: {es: Tinaco con servicio discontinuo, en: Roof tank with intermittent service}
    summary:
      es: >-
        Las viviendas llevan tinaco si la presión alcanza un segundo nivel pero el servicio dura menos de 24
        horas al día.
      en: Dwellings have a roof tank if pressure reaches a second storey but service lasts under 24 hours a day.
    force: must
    check: computed
    for_each: network
    when: >-
      development.use in ["residential", "mixed"] and development.service_hours < day and any(n.pressure >=
      pressure(development.second_storey_head) for n in network.nodes if n.serves_users)
    scope:
      es: No hay vivienda, el servicio es continuo o la presión no llega a un segundo nivel.
      en: There is no housing, service is continuous, or pressure does not reach a second storey.
    require: development.roof_tanks
    with: {day: 24 h}
    doubts: [qro-second-storey-head]
    given:
      development.use: residential
      development.second_storey_head: 7 m
      development.service_hours: 23.5 h
      development.roof_tanks: no
      network.nodes: [{pressure: 7 mca, serves_users: yes}, {pressure: 3 mca, serves_users: yes}]
    examples:
      - {given: {development.roof_tanks: [yes, no, null]}, expect: [passed, failed, missing_data]}
      - {given: {development.service_hours: [24 h, null]}, expect: [not_applicable, missing_data]}
      - {given: {development.second_storey_head: 7.1 m}, expect: not_applicable}

  - id: qro-1.4.3-one-connection-per-lot
    source: {section: "1.4.3", page: 21}
    title: {es: Una toma por lote, en: One connection a lot}
    summary:
      es: Cada lote, unifamiliar o condominal, tiene una sola toma, salvo autorización de la CEA.
      en: >-
        Each lot, single-family or condominium, has one service connection, unless the CEA authorises otherwise.
    force: must
    check: data
    for_each: service_connection
    when: given(network) or given(development.service_connections)
    scope: {es: El proyecto no incluye red de distribución., en: The project includes no distribution network.}
    require: service_connection.per_lot == allowed
    with: {allowed: 1}
    exception: {authority: CEA, also: [Comisión Estatal de Aguas]}
    examples:
      - given: {service_connection.per_lot: [1, 2, 0, null]}
        expect: [passed, failed, failed, missing_data]

  - id: qro-1.4.3-connection-material
    source: {section: "1.4.3", page: 21}
    title: {es: Material de las tomas, en: Material of service connections}
    summary:
      es: Las tomas son del material que sugiere el capítulo de Lineamientos Técnicos.
      en: Service connections are of the material that the chapter of technical guidelines suggests.
    force: should
    check: declared
    for_each: network
    doubts: [qro-missing-chapters]

  - id: qro-1.6-dwelling-connection-diameter
    source: {section: "1.6", item: "a, b", page: 26}
    title: {es: Diámetro de las tomas de vivienda, en: Diameter of dwelling connections}
    summary:
      es: >-
        Con bombeo secundario, la toma es al menos de 1/2 pulg en vivienda de interés social y de 3/4 pulg en la
        residencial, de 3 baños o más.
      en: >-
        With secondary pumping, the connection is at least 1/2 in for social housing and 3/4 in for
        residential-class housing, with 3 or more bathrooms.
    force: must
    check: data
    for_each: service_connection
    when: network.pumped_directly and service_connection.premises != "commercial"
    scope:
      es: Solo aplica a tomas de vivienda con bombeo secundario.
      en: It applies only to dwelling connections under secondary pumping.
    with: {small: 0.5 in, large: 0.75 in, many_bathrooms: 3}
    let:
      social: service_connection.premises == "social_housing"
      many: service_connection.bathrooms >= many_bathrooms
      unclear: either(small, large, "qro-connection-classes")
      minimum:
        formula: >-
          large if service_connection.premises == "residential_housing" else (unclear if many else small) if
          social else (large if many else unclear)
        label: {es: diámetro mínimo de la toma, en: minimum connection diameter}
    readings:
      - label: {es: Se juzga el diámetro nominal, en: The nominal size is judged}
        require: >-
          service_connection.diameter >= minimum if given(service_connection.diameter) else
          service_connection.inner_diameter >= minimum or needs(service_connection.diameter)
      - label: {es: Se juzga el diámetro interior, en: The bore is judged}
        require: >-
          service_connection.inner_diameter >= minimum if given(service_connection.inner_diameter) else
          service_connection.diameter >= minimum
    doubts: [qro-connection-classes, qro-nominal-diameter, qro-secondary-pumping-scope]
    given: {network.distribution: secondary_pumping, service_connection.premises: social_housing, service_connection.bathrooms: 2}
    examples:
      - given: {service_connection.diameter: [1/2 in, 13 mm, 12.2 mm, 3/8 in, null]}
        expect: [passed, passed, failed, failed, missing_data]
      - given: {service_connection.premises: residential_housing, service_connection.diameter: [3/4 in, 18.3 mm, 1/2 in]}
        expect: [passed, failed, failed]
      - given:
          service_connection.premises: [social_housing, other_housing, other_housing]
          service_connection.bathrooms: [3, 2, 3]
          service_connection.diameter: 1/2 in
        expect: [ambiguous, ambiguous, failed]
      - given: {service_connection.diameter: [1/2 in, null, null], service_connection.inner_diameter: [12 mm, 12.7 mm, 12 mm]}
        expect: [ambiguous, passed, missing_data]
      - {given: {network.distribution: gravity}, expect: not_applicable}

  - id: qro-1.6-commercial-connection-sizing
    source: {section: "1.6", item: c, page: 26}
    title: {es: Diámetro de las tomas comerciales, en: Diameter of commercial connections}
    summary:
      es: El diámetro de la toma comercial se calculó con el gasto que requiere su inmueble.
      en: The commercial connection was sized for the flow that its premises need.
    force: must
    check: declared
    for_each: service_connection
    when: network.pumped_directly and service_connection.premises == "commercial"
    scope:
      es: Solo aplica a tomas comerciales con bombeo secundario.
      en: It applies only to commercial connections under secondary pumping.
    doubts: [qro-secondary-pumping-scope]

doubts:
  qro-second-storey-head:
    resolution: unusable
    es: La norma no dice qué carga hace falta para llegar a un segundo nivel. Se usa la que indique el proyecto.
    en: >-
      The norm does not say what head it takes to reach a second storey. The one that the project gives is used.
  qro-connection-classes:
    resolution: readings
    es: >-
      No se da diámetro para viviendas de 1 o 2 baños que no sean de interés social, y las de interés social con
      3 baños caben en ambos incisos. Ahí el mínimo puede ser 1/2 o 3/4 pulg.
    en: >-
      No diameter is given for dwellings with 1 or 2 bathrooms that are not social housing, and social housing
      with 3 bathrooms fits both items. There the minimum may be 1/2 or 3/4 in.
