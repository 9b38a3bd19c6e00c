rules:
  - id: ntc-2.5.3-separate-drainage
    source: {section: "2.5.3"}
    title: {es: Drenaje separado, en: Separate drainage}
    summary:
      es: Un desarrollo urbano nuevo lleva las aguas negras y las de lluvia en redes separadas.
      en: A new urban development carries sewage and rainwater in separate networks.
    force: must
    check: data
    for_each: sewer
    when: sewer.new_development
    scope: {es: Solo aplica a desarrollos nuevos., en: It applies only to new developments.}
    let: {separate: sewer.system == "separate"}
    readings:
      - label: {es: Siempre es separado, en: It is always separate}
        require: separate
      - label: {es: El dictamen de factibilidad puede ordenar otro, en: The feasibility ruling may prescribe another}
        require: given(sewer.system_ruling) if given(sewer.system_ruling) else separate
    doubts: [ntc-separate-systems]
    given: {sewer.new_development: yes}
    examples:
      - given: {sewer.system: [separate, combined, mixed, null]}
        expect: [passed, failed, failed, missing_data]
      - {given: {sewer.system: combined, sewer.system_ruling: Dictamen 1}, expect: ambiguous}
      - {given: {sewer.system: combined, sewer.new_development: no}, expect: not_applicable}

  - id: ntc-2.5.3-descriptive-report
    source: {section: "2.5.3", item: A}
    title: {es: Memoria descriptiva pluvial, en: Storm descriptive report}
    summary:
      es: >-
        La memoria describe y justifica cada elemento en lo hidrológico, sanitario y estructural, e incluye el
        cálculo hidráulico, el estructural de pozos y coladeras, y las especificaciones de la tubería.
      en: >-
        The report describes each element and justifies it hydrologically, sanitarily and structurally, and
        includes the hydraulic calculations, the structural ones of manholes and inlets, and the pipe
        specifications.
    force: must
    check: declared
    for_each: storm

  - id: ntc-2.5.3-report-index
    source: {section: "2.5.3", item: B}
    title: {es: Índice de la memoria pluvial, en: Index of the storm report}
    summary:
      es: >-
        La memoria abre con un índice paginado de capítulos, incisos, figuras, cuadros, planos y anexos; si
        ocupa varias páginas, lleva numeración propia.
      en: >-
        The report opens with a paged index of chapters, subsections, figures, tables, drawings and annexes; if
        it runs to several pages, they are numbered apart.
    force: must
    check: declared
    for_each: storm

  - id: ntc-2.5.3-project-location
    source: {section: "2.5.3", item: C}
    title: {es: Localización del proyecto pluvial, en: Location of the storm project}
    summary:
      es: >-
        La memoria da el área y sus calles perimetrales, la colonia, la delegación, los bancos de nivel y, en su
        caso, las coordenadas de la poligonal y el parteaguas.
      en: >-
        The report gives the area and its bounding streets, the colonia, the delegación, the benchmarks and,
        where they apply, the boundary's coordinates and the catchment divide.
    force: must
    check: declared
    for_each: storm

  - id: ntc-2.5.3-project-synopsis
    source: {section: "2.5.3", item: D}
    title: {es: Sinopsis del proyecto pluvial, en: Storm project synopsis}
    summary:
      es: >-
        Una sinopsis resume el trabajo, del concepto al diseño funcional, y justifica el trazo y las
        dimensiones.
      en: A synopsis sums up the work, from concept to functional design, and justifies the layout and the sizes.
    force: must
    check: declared
    for_each: storm

  - id: ntc-2.5.3-basic-information
    source: {section: "2.5.3", item: E}
    title: {es: Información básica del proyecto pluvial, en: Basic information for the storm project}
    summary:
      es: >-
        La memoria reúne la hidrología del sitio y su cuenca; las bases del periodo de retorno, pendiente,
        tiempo de concentración, escurrimiento e intensidad; las normas y fuentes; y los estudios de topografía,
        suelos, factibilidad, impacto ambiental, tenencia, sólidos en suspensión y geohidrología.
      en: >-
        The report gathers the hydrology of the site and its basin; the grounds for the return period, slope,
        time of concentration, runoff and intensity; the norms and sources; and the topographic, soil,
        feasibility, environmental, tenure, suspended-solids and geohydrological studies.
    force: must
    check: declared
    for_each: storm

  - id: ntc-2.5.3-government-specifications
    source: {section: "2.5.3", item: F}
    title: {es: Especificaciones del gobierno de la ciudad, en: City government specifications}
    summary:
      es: El diseño pluvial se basa en los estudios básicos y en las especificaciones del gobierno de la ciudad.
      en: The storm design rests on the basic studies and on the city government's specifications.
    force: must
    check: declared
    for_each: storm
    doubts: [ntc-external-references]

  - id: ntc-2.5.3-general-data
    source: {section: "2.5.3", item: G}
    title: {es: Datos generales del proyecto pluvial, en: General data of the storm project}
    summary:
      es: >-
        Se indican área, coeficiente de escurrimiento, tiempo de concentración, intensidad, frecuencia y
        duración de la lluvia, método de cálculo y destino final del agua.
      en: >-
        The area, runoff coefficient, time of concentration, rain intensity, frequency and duration, calculation
        method and final disposal are stated.
    force: must
    check: declared
    for_each: storm

  - id: ntc-2.5.3-calculation-report
    source: {section: "2.5.3", item: H}
    title: {es: Memoria de cálculo pluvial, en: Storm calculation report}
    summary:
      es: >-
        La memoria calcula la hidrología, el área y forma de la cuenca, la pendiente del cauce, el
        escurrimiento, el tiempo de concentración y la lluvia, y tabula los colectores con sus velocidades y
        profundidades.
      en: >-
        The report works out the hydrology, the basin's area and shape, the main channel's slope, the runoff,
        the time of concentration and the rain, and tabulates the collectors with their velocities and depths.
    force: must
    check: declared
    for_each: storm

  - id: ntc-2.5.3-velocity-limits
    source: {section: "2.5.3", item: H, also: [{section: "2.4.3", item: C}, {section: "2.5.1", table: "2-12"}]}
    title: {es: Velocidades en tramos pluviales, en: Velocities in storm reaches}
    summary:
      es: >-
        La velocidad es de al menos 0.30 m/s con el gasto mínimo y, con el de diseño, no pasa de 3.0 m/s o de la
        que da la Tabla 2-12.
      en: >-
        The velocity is at least 0.30 m/s at minimum flow and, at design flow, does not exceed 3.0 m/s or that
        of Tabla 2-12.
    force: must
    check: computed
    for_each: storm_reach
    require: storm_reach.velocity <= maximum and storm_reach.min_velocity >= minimum
    with: {minimum: 0.30 m/s}
    readings:
      - label: {es: 3.0 m/s en cualquier material (2.4.3), en: 3.0 m/s in any material (2.4.3)}
        let: {maximum: sewer_general_velocity}
      - label: {es: La Tabla 2-12, en: Tabla 2-12}
        let: {maximum: "network_velocities[storm_reach.material]"}
    doubts: [ntc-storm-limits, ntc-sewer-max-velocity]
    given: {storm_reach.material: pvc}
    examples:
      - given: {storm_reach.min_velocity: 0.3 m/s, storm_reach.velocity: [3 m/s, 3.1 m/s, 5.1 m/s, null]}
        expect: [passed, ambiguous, failed, missing_data]
      - {given: {storm_reach.min_velocity: 0.29 m/s}, expect: failed}
      - given:  # Half full at 1.5 m/s; and at 0.15 m/s, which no smaller flow would mend.
          storm_reach.inner_diameter: 200 mm
          storm_reach.given_slope: [1 %, 0.01 %]
          storm_reach.design_flow: [23.7 L/s, 2.37 L/s]
        expect: [missing_data, failed]

  - id: ntc-2.5.3-rational-method
    source: {section: "2.5.3", item: H}
    title: {es: Método racional, en: Rational method}
    summary:
      es: El gasto pluvial del área de proyecto es el que da la fórmula racional.
      en: The storm flow of the project area is the one that the rational formula gives.
    force: method
    check: computed
    for_each: storm
    require: agrees(storm.stated_peak_flow, storm.peak_flow)
    given: {storm.catchments: [{area: 2 ha, runoff_coefficient: 0.5}], storm.intensity: 36 mm/h}
    examples:
      - given: {storm.stated_peak_flow: [100 L/s, 98 L/s, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-2.5.3-connection-jointing
    source: {section: "2.5.3", item: H}
    title: {es: Unión de las descargas pluviales, en: Jointing of storm connections}
    summary:
      es: >-
        Las descargas son de concreto, con el slant junteado con mortero 1:3; en tubos de PVC, el slant se
        cementa antes de perforar.
      en: >-
        Connections are concrete, with the slant sealed in 1:3 mortar; on PVC pipes, the slant is cemented
        before drilling.
    force: must
    check: declared
    for_each: storm
    when: storm.has_connections
    scope:
      es: Solo aplica si hay descargas domiciliarias.
      en: It applies only where there are house connections.

  - id: ntc-2.5.3-connection-diameter
    source: {section: "2.5.3", item: H}
    title: {es: Diámetro de las descargas pluviales, en: Diameter of storm connections}
    summary:
      es: Las conexiones son de 15 o 20 cm, según lo que capte la coladera.
      en: Connections are 15 or 20 cm, according to what the inlet takes.
    force: must
    check: data
    for_each: storm
    when: given(storm.connection_diameter) or storm.has_connections
    scope:
      es: Solo aplica si hay descargas domiciliarias.
      en: It applies only where there are house connections.
    require: storm.connection_diameter >= minimum
    with: {minimum: 15 cm}
    doubts: [ntc-exact-or-minimum]
    examples:
      - given: {storm.connection_diameter: [15 cm, 6 in, 20 cm, 14.5 cm, null]}
        expect: [passed, passed, passed, failed, missing_data]
      - {given: {storm.has_connections: no}, expect: not_applicable}

  - id: ntc-2.5.3-infiltration-zone
    source: {section: "2.5.3", item: H}
    title: {es: Zona donde se permite infiltrar, en: Zone where infiltration is allowed}
    summary:
      es: >-
        El sitio está en una de las zonas del poniente o del sur de la ciudad donde se permite infiltrar la
        lluvia.
      en: The site is in one of the western or southern zones of the city where rainwater may be infiltrated.
    force: must
    check: declared
    for_each: storm
    when: storm.infiltrates
    scope:
      es: Solo aplica si el agua de lluvia se infiltra.
      en: It applies only where rainwater is infiltrated.
    doubts: [ntc-external-references]

  - id: ntc-2.5.3-infiltration-feasibility
    source: {section: "2.5.3", item: H}
    title: {es: Factibilidad de la infiltración, en: Feasibility of infiltration}
    summary:
      es: >-
        El destino del agua y el sistema de infiltración son los del estudio de factibilidad de servicios
        hidráulicos, con pozos de absorción si resultó factible.
      en: >-
        The disposal and the infiltration system are those of the water services feasibility study, with
        infiltration wells if it found them feasible.
    force: must
    check: declared
    for_each: storm
    when: storm.infiltrates
    scope:
      es: Solo aplica si el agua de lluvia se infiltra.
      en: It applies only where rainwater is infiltrated.

  - id: ntc-2.5.3-well-design-flow
    source: {section: "2.5.3", item: H}
    title: {es: Gasto de diseño de los pozos de absorción, en: Design flow of the infiltration wells}
    summary:
      es: >-
        Los pozos de absorción se diseñan para el gasto pluvial máximo que les llega, por el método racional;
        si todo se infiltra, para el del proyecto entero.
      en: >-
        Infiltration wells are designed for the peak storm flow that reaches them, by the rational method;
        if all is infiltrated, for the whole project's.
    force: must
    check: computed
    for_each: storm
    when: storm.has_wells
    scope:
      es: Solo aplica si hay pozos de absorción.
      en: It applies only where there are infiltration wells.
    let:
      installed:
        formula: sum(w.design_flow for w in storm.wells)
        label: {es: gasto de diseño de todos los pozos de absorción, en: design flow of all the infiltration wells}
        unit: L/s
    require: >-
      all(covers(w.group_flow, w.required_flow) for w in storm.wells)
      and (storm.disposal != "infiltration" or covers(installed, storm.peak_flow) and storm.all_reaches_wells)
    given: {storm.catchments: [{area: 2 ha, runoff_coefficient: 0.5}], storm.intensity: 36 mm/h}  # 100 L/s.
    examples:
      - {given: {storm.wells: [{design_flow: 60 L/s}, {design_flow: 40 L/s}]}, expect: passed}
      - {given: {storm.wells: [{design_flow: 60 L/s}, {design_flow: 38 L/s}]}, expect: failed, limit: 100 L/s}
      - {given: {storm.wells: [{design_flow: 60 L/s}, {design_flow: null}]}, expect: missing_data}
      - given:  # The well takes the half that reaches it.
          storm.wells: [{design_flow: 50 L/s, required_flow: 50 L/s}]
          storm.disposal: [infiltration, collector, null]
        expect: [failed, passed, missing_data]
      - {given: {storm.disposal: [infiltration, collector, null]}, expect: [missing_data, not_applicable, missing_data]}

  - id: ntc-2.5.3-well-dimensions
    source: {section: "2.5.3", item: H}
    title: {es: Dimensiones de los pozos de absorción, en: Dimensions of the infiltration wells}
    summary:
      es: >-
        La profundidad y el diámetro de los pozos resultan de la permeabilidad y el espesor del estrato
        receptor.
      en: The wells' depth and diameter follow from the permeability and thickness of the receiving stratum.
    force: must
    check: judgement
    for_each: storm
    when: storm.has_wells
    scope:
      es: Solo aplica si hay pozos de absorción.
      en: It applies only where there are infiltration wells.

  - id: ntc-2.5.3-well-geological-study
    source: {section: "2.5.3", item: H}
    title: {es: Estudio geológico de los pozos de absorción, en: Geological study for the infiltration wells}
    summary:
      es: Un estudio geológico previo sustenta la permeabilidad y define si hacen falta drenes radiales.
      en: A prior geological study supports the permeability and settles whether radial drains are needed.
    force: must
    check: declared
    for_each: storm
    when: storm.has_wells
    scope:
      es: Solo aplica si hay pozos de absorción.
      en: It applies only where there are infiltration wells.

  - id: ntc-2.5.3-infiltration-components
    source: {section: "2.5.3", item: H}
    title: {es: Partes del sistema de infiltración, en: Parts of the infiltration system}
    summary:
      es: >-
        El sistema tiene estructura receptora, eliminadores de basura y de partículas de suelo, y pozo de
        absorción.
      en: The system has a receiving structure, traps for rubbish and soil particles, and an infiltration well.
    force: must
    check: declared
    for_each: storm
    when: storm.infiltrates
    scope:
      es: Solo aplica si el agua de lluvia se infiltra.
      en: It applies only where rainwater is infiltrated.

  - id: ntc-2.5.3-subsoil-protection
    source: {section: "2.5.3", item: H}
    title: {es: Protección del subsuelo, en: Protection of the subsoil}
    summary:
      es: Está garantizado que el sistema de infiltración no causa daño ecológico al subsuelo.
      en: The infiltration system is shown to do no ecological harm to the subsoil.
    force: must
    check: judgement
    for_each: storm
    when: storm.infiltrates
    scope:
      es: Solo aplica si el agua de lluvia se infiltra.
      en: It applies only where rainwater is infiltrated.

  - id: ntc-2.5.3-project-data-summary
    source: {section: "2.5.3", item: H}
    title: {es: Resumen de datos del proyecto pluvial, en: Storm data summary}
    summary:
      es: >-
        El resumen da áreas por uso de suelo, escurrimiento, periodo de retorno, longitud y pendiente del cauce,
        tiempos de concentración, intensidad, gasto máximo, sistema, destino final, permeabilidad, método y
        fórmulas.
      en: >-
        The summary gives areas by land use, runoff, return period, the main channel's length and slope, times
        of concentration, intensity, peak flow, system, disposal, permeability, method and formulas.
    force: must
    check: declared
    for_each: storm

  - id: ntc-2.5.3-drawing-contents
    source: {section: "2.5.3", item: H}
    title: {es: Planos del drenaje pluvial, en: Storm drainage drawings}
    summary:
      es: >-
        Los planos muestran planta y perfil, localización y cuenca, simbología, norte, escalas, notas, zanja
        tipo, datos de cada tramo, datos de proyecto, estructuras típicas y, en su caso, croquis de hojas y
        sistema de infiltración.
      en: >-
        The drawings show plan and profile, location and basin, legend, north, scales, notes, typical trench,
        each reach's data, project data, typical structures and, where they apply, a sheet key and the
        infiltration system.
    force: must
    check: declared
    for_each: storm

values:
  storm.has_wells:
    label: {es: tiene pozos de absorción, en: has infiltration wells}
    formula: any(needs(w.id) for w in storm.wells) if given(storm.wells) else storm.disposal == "infiltration"
    examples:
      - {given: {storm.disposal: [infiltration, collector, null]}, expect: [yes, no, unknown]}
  storm.infiltrates:
    label: {es: infiltra el agua de lluvia, en: infiltrates rainwater}
    formula: storm.has_wells or storm.disposal == "infiltration"
    examples:
      - {given: {storm.disposal: [infiltration, collector], storm.has_wells: no}, expect: [yes, no]}
  infiltration_well.required_flow:
    label: {es: gasto pluvial que llega, en: storm flow that arrives}
    formula: rational_factor * intensity * infiltration_well.effective_area + infiltration_well.external_flow
    let:
      intensity: infiltration_well.curve_intensity if given(storm.curve_intensity) else storm.design_intensity
    unit: L/s
    clause: ntc-2.5.3-well-design-flow

doubts:
  ntc-separate-systems:
    resolution: readings
    es: >-
      La sección 2.5.3 obliga a separar el drenaje en desarrollos nuevos, pero la 2.5.2 deja al dictamen de
      factibilidad elegir uno combinado o mixto. Sin ese dictamen, ninguna lectura lo admite.
    en: >-
      Section 2.5.3 requires separate drainage in new developments, but 2.5.2 lets the feasibility ruling choose
      a combined or mixed one. Without such a ruling, neither reading allows it.
