rules:
  - id: ntc-2.5.2-descriptive-report
    source: {section: "2.5.2", item: A}
    title: {es: Memoria descriptiva del alcantarillado, en: Sewer descriptive report}
    summary:
      es: >-
        La memoria describe el trazo y funda el tipo de sistema (sanitario, pluvial, mixto o combinado) en el
        dictamen de factibilidad.
      en: >-
        The report describes the layout and bases the type of system (sanitary, storm, mixed or combined) on the
        feasibility ruling.
    force: must
    check: declared
    for_each: sewer
    doubts: [ntc-separate-systems]

  - id: ntc-2.5.2-report-index
    source: {section: "2.5.2", item: B}
    title: {es: Índice de la memoria sanitaria, en: Index of the sewer report}
    summary:
      es: >-
        La memoria abre con un índice paginado de capítulos, incisos, figuras, cuadros, planos y anexos; si
        ocupa varias páginas, lleva numeración propia.
      en: >-
        The report opens with a paged index of chapters, subsections, figures, tables, drawings and annexes; if
        it runs to several pages, they are numbered apart.
    force: must
    check: declared
    for_each: sewer

  - id: ntc-2.5.2-project-location
    source: {section: "2.5.2", item: C}
    title: {es: Localización del proyecto sanitario, en: Location of the sewer project}
    summary:
      es: >-
        La memoria da las calles perimetrales o las coordenadas de la poligonal con su origen, los sitios
        notables vecinos, la colonia, la delegación y los bancos de nivel.
      en: >-
        The report gives the bounding streets or the boundary's coordinates with their origin, nearby landmarks,
        the colonia, the delegación and the benchmarks.
    force: must
    check: declared
    for_each: sewer

  - id: ntc-2.5.2-supporting-information
    source: {section: "2.5.2", item: D}
    title: {es: Información de apoyo del proyecto sanitario, en: Supporting information for the sewer}
    summary:
      es: >-
        La memoria cita las normas y las fuentes usadas, con autor y fecha, e incluye los estudios de
        topografía, suelos, factibilidad, impacto ambiental y tenencia de la tierra.
      en: >-
        The report cites the norms and sources used, with author and date, and includes the topographic, soil,
        feasibility, environmental and land-tenure studies.
    force: must
    check: declared
    for_each: sewer

  - id: ntc-2.5.2-calculation-report
    source: {section: "2.5.2", item: E}
    title: {es: Memoria de cálculo sanitaria, en: Sewer calculation report}
    summary:
      es: >-
        La memoria tiene todos los cálculos y tabula los tramos, de la cabeza a la descarga, con longitud,
        población servida, gastos, pendiente, diámetro, tirante y velocidades mínima y máxima.
      en: >-
        The report holds every calculation and tabulates the reaches, from head to outfall, with length,
        population served, flows, slope, diameter, depth, and minimum and maximum velocity.
    force: must
    check: declared
    for_each: sewer

  - id: ntc-2.5.2-house-connection-diameter
    source: {section: "2.5.2", item: E}
    title: {es: Diámetro de las descargas sanitarias, en: Diameter of sanitary house connections}
    summary:
      es: El codo y el slant de cada descarga domiciliaria son de 15 cm.
      en: The elbow and the slant of each house connection are 15 cm.
    force: must
    check: data
    for_each: sewer
    when: given(sewer.connection_diameter) or sewer.has_connections
    scope:
      es: Solo aplica si hay descargas domiciliarias.
      en: It applies only where there are house connections.
    require: sewer.connection_diameter >= minimum
    with: {minimum: 15 cm}
    doubts: [ntc-exact-or-minimum]
    examples:
      - given: {sewer.connection_diameter: [15 cm, 6 in, 20 cm, 14.5 cm, null]}
        expect: [passed, passed, passed, failed, missing_data]
      - {given: {sewer.has_connections: no}, expect: not_applicable}

  - id: ntc-2.5.2-house-connection-fittings
    source: {section: "2.5.2", item: E}
    title: {es: Piezas de las descargas sanitarias, en: Fittings of sanitary house connections}
    summary:
      es: >-
        Cada albañal se une a la atarjea con codo y slant de 45° de concreto simple; en PVC, el slant se cementa
        antes de perforar la atarjea.
      en: >-
        Each house drain joins the sewer by a 45° elbow and slant of plain concrete; in PVC, the slant is
        cemented before the sewer is drilled.
    force: must
    check: declared
    for_each: sewer
    when: sewer.has_connections
    scope:
      es: Solo aplica si hay descargas domiciliarias.
      en: It applies only where there are house connections.

  - id: ntc-2.5.2-manning-check
    source: {section: "2.5.2", item: E}
    title: {es: Revisión de los tramos con Manning, en: Manning check of the reaches}
    summary:
      es: Los tirantes, velocidades y capacidades de la memoria son los que da la fórmula de Manning.
      en: The stated depths, velocities and capacities are those that Manning's formula gives.
    force: method
    check: computed
    for_each: sewer_reach
    require: >-
      agrees(sewer_reach.stated_max_velocity, sewer_reach.velocity)
      and agrees(sewer_reach.stated_min_velocity, sewer_reach.min_velocity)
      and agrees(sewer_reach.stated_max_depth, sewer_reach.depth)
      and agrees(sewer_reach.stated_min_depth, sewer_reach.min_depth)
      and agrees(sewer_reach.stated_capacity, sewer_reach.capacity)
      and agrees(sewer_reach.stated_full_velocity, sewer_reach.full_velocity)
    doubts: [ntc-chezy-signs]
    given:  # Half full, where the velocity is the full pipe's: 0.05^(2/3) × 0.01^(1/2) / 0.009 = 1.508 m/s.
      sewer_reach.inner_diameter: 200 mm
      sewer_reach.material: pvc
      sewer_reach.given_slope: 1 %
      sewer_reach.design_flow: 23.688 L/s
      sewer_reach.low_flow: 23.688 L/s
    examples:
      - given: {sewer_reach.stated_max_velocity: [1.51 m/s, 1.48 m/s, null]}
        expect: [passed, failed, not_applicable]
      - {given: {sewer_reach.stated_min_velocity: [1.51 m/s, 1.55 m/s]}, expect: [passed, failed]}
      - {given: {sewer_reach.stated_max_depth: [10.0 cm, 9.8 cm]}, expect: [passed, failed]}
      - {given: {sewer_reach.stated_min_depth: [10.0 cm, 10.2 cm]}, expect: [passed, failed]}
      - {given: {sewer_reach.stated_capacity: [47.4 L/s, 51.0 L/s]}, expect: [passed, failed]}
      - {given: {sewer_reach.stated_full_velocity: [1.51 m/s, 1.72 m/s]}, expect: [passed, failed]}
      - {given: {sewer_reach.stated_capacity: 47.4 L/s, sewer_reach.given_slope: null}, expect: missing_data}

  - id: ntc-2.5.2-min-velocity
    source: {section: "2.5.2", item: E}
    title: {es: Velocidad mínima en atarjeas, en: Minimum velocity in sewers}
    summary:
      es: Con el gasto mínimo, la velocidad es de al menos 0.30 m/s.
      en: At minimum flow, the velocity is at least 0.30 m/s.
    force: must
    check: computed
    for_each: sewer_reach
    require: sewer_reach.min_velocity >= minimum
    with: {minimum: 0.30 m/s}
    examples:
      - given: {sewer_reach.min_velocity: [0.3 m/s, 0.29 m/s, null]}
        expect: [passed, failed, missing_data]
      - given: {sewer_reach.inner_diameter: 200 mm, sewer_reach.material: pvc, sewer_reach.given_slope: [0 %, -1 %]}
        expect: not_computable

  - id: ntc-2.5.2-min-depth
    source: {section: "2.5.2", item: E}
    title: {es: Tirante mínimo en atarjeas, en: Minimum depth in sewers}
    summary:
      es: Con el gasto mínimo, el tirante es de al menos 1.0 cm en pendientes máximas y 1.5 cm en las mínimas.
      en: At minimum flow, the depth is at least 1.0 cm on the steepest slopes and 1.5 cm on the flattest.
    force: must
    check: computed
    for_each: sewer_reach
    require: sewer_reach.min_depth >= minimum
    readings:
      - label: {es: 1.5 cm en cualquier tramo, en: 1.5 cm in every reach}
        with: {minimum: 1.5 cm}
      - label: {es: 1.0 cm si se considera de pendiente máxima, en: 1.0 cm if it counts as a steepest slope}
        with: {minimum: 1.0 cm}
    doubts: [ntc-sewer-min-depth]
    examples:
      - given: {sewer_reach.min_depth: [1.5 cm, 1.45 cm, 1.0 cm, 0.97 cm, null]}
        expect: [passed, ambiguous, ambiguous, failed, missing_data]

  - id: ntc-2.5.2-max-velocity
    source: {section: "2.5.2", item: E, table: "2-12"}
    title: {es: Velocidad máxima en atarjeas, en: Maximum velocity in sewers}
    summary:
      es: >-
        Con el gasto máximo extraordinario, la velocidad no pasa de 3.0 m/s en concreto simple, 3.5 m/s en
        reforzado o presforzado y 5.0 m/s en los demás materiales de la tabla.
      en: >-
        At the extraordinary maximum flow, the velocity does not exceed 3.0 m/s in plain concrete, 3.5 m/s in
        reinforced or prestressed concrete and 5.0 m/s in the table's other materials.
    force: must
    check: computed
    for_each: sewer_reach
    require: sewer_reach.velocity <= maximum
    readings:
      - label: {es: 3.0 m/s en cualquier material (2.4.3), en: 3.0 m/s in any material (2.4.3)}
        let: {maximum: sewer_general_velocity}
      - label: {es: "La Tabla 2-12, u 8 m/s con un estudio (2.5.2)", en: "Tabla 2-12, or 8 m/s with a study (2.5.2)"}
        let:
          maximum: >-
            sewer_exceptional_velocity if given(sewer.velocity_study) else network_velocities[sewer_reach.material]
    doubts: [ntc-sewer-max-velocity, ntc-sewer-velocity-table]
    given: {sewer_reach.material: pvc}
    examples:
      - given: {sewer_reach.velocity: [3 m/s, 3.1 m/s, 5 m/s, 5.1 m/s, null]}
        expect: [passed, ambiguous, ambiguous, failed, missing_data]
      - {given: {sewer.velocity_study: Anexo 4, sewer_reach.velocity: [8 m/s, 8.1 m/s]}, expect: [ambiguous, failed]}
      - {given: {sewer_reach.material: plain_concrete, sewer_reach.velocity: 3.1 m/s}, expect: failed, limit: 3 m/s}
      - given: {sewer_reach.material: reinforced_concrete, sewer_reach.velocity: 6 m/s}
        expect: failed
        limit: 3.5 m/s
      - {given: {sewer_reach.material: grp, sewer_reach.velocity: [3 m/s, 4.9 m/s, 5.1 m/s]}, expect: [passed, ambiguous, failed]}

  - id: ntc-2.5.2-slope-follows-ground
    source: {section: "2.5.2", item: E}
    title: {es: Pendientes de las atarjeas, en: Slopes of the sewers}
    summary:
      es: >-
        Las pendientes siguen al terreno hasta donde lo permiten las velocidades y, donde es muy empinado, el
        material resiste velocidades altas.
      en: >-
        Slopes follow the ground as far as velocities allow and, where it is very steep, the material stands
        high velocities.
    force: should
    check: judgement
    for_each: sewer

  - id: ntc-2.5.2-exceptional-velocity
    source: {section: "2.5.2", item: E}
    title: {es: Velocidades excepcionales, en: Exceptional velocities}
    summary:
      es: >-
        Una velocidad mayor que la de la Tabla 2-12 no pasa de 8 m/s, tiene un estudio técnico y económico, y se
        da en un tramo corto y por excepción.
      en: >-
        A velocity above that of Tabla 2-12 does not exceed 8 m/s, has a technical and economic study, and
        occurs in a short reach as an exception.
    force: must
    check: computed
    for_each: sewer_reach
    when: sewer_reach.velocity > network_velocities[sewer_reach.material]
    scope: {es: Ningún tramo pasa de la velocidad de la Tabla 2-12., en: No reach exceeds the velocity of Tabla 2-12.}
    let:
      studied:
        formula: given(sewer.velocity_study)
        label: {es: estudio de velocidades, en: velocity study}
    require: sewer_reach.velocity <= sewer_exceptional_velocity and studied and judged()
    doubts: [ntc-sewer-max-velocity]
    given: {sewer_reach.material: pvc, sewer.velocity_study: Anexo 4}
    examples:
      - given: {sewer_reach.velocity: [5 m/s, 8 m/s, 8.1 m/s, null], judged: yes}
        expect: [not_applicable, passed, failed, missing_data]
      - {given: {sewer_reach.material: plain_concrete, sewer_reach.velocity: 3 m/s}, expect: not_applicable}
      - {given: {sewer_reach.material: grp, sewer_reach.velocity: 3.1 m/s}, expect: ambiguous}
      - {given: {sewer_reach.velocity: 6 m/s, sewer.velocity_study: [Anexo 4, null]}, expect: [judgement, failed]}

  - id: ntc-2.5.2-min-diameter
    source: {section: "2.5.2", item: E}
    title: {es: Diámetro mínimo de las atarjeas, en: Minimum sewer diameter}
    summary:
      es: Los tramos de aguas negras son de 20 cm o más.
      en: Sanitary reaches are 20 cm or larger.
    force: must
    check: data
    for_each: sewer_reach
    require: sewer_reach.size >= minimum
    with: {minimum: 20 cm}
    doubts: [ntc-nominal-diameter]
    examples:
      - given: {sewer_reach.diameter: [20 cm, 8 in, 19.5 cm, null]}
        expect: [passed, passed, failed, missing_data]
      - given: {sewer_reach.inner_diameter: [200 mm, 190 mm, 150 mm]}
        expect: [passed, missing_data, failed]

  - id: ntc-2.5.2-max-diameter
    source: {section: "2.5.2", item: E}
    title: {es: Diámetro máximo de las atarjeas, en: Maximum sewer diameter}
    summary:
      es: >-
        Ningún tubo es mayor de lo necesario: su capacidad a superficie libre se aprovecha tanto como lo
        permiten las velocidades.
      en: >-
        No pipe is larger than needed: its free-surface capacity is used as far as velocities allow.
    force: should
    check: judgement
    for_each: sewer

  - id: ntc-2.5.2-project-data-summary
    source: {section: "2.5.2", item: E}
    title: {es: Resumen de datos del proyecto sanitario, en: Sewer data summary}
    summary:
      es: >-
        El resumen da las poblaciones del censo, actual y de proyecto, dotación, aportación, sistema, fórmulas,
        longitud, forma de evacuación, sitio de vertido, coeficiente de previsión, velocidades y los cuatro
        gastos.
      en: >-
        The summary gives the census, present and design populations, supply, contribution, system, formulas,
        length, means of disposal, outfall, safety coefficient, velocities and the four flows.
    force: must
    check: declared
    for_each: sewer

  - id: ntc-2.5.2-safety-coefficient
    source: {section: "2.5.2", item: E}
    title: {es: Coeficiente de previsión, en: Safety coefficient}
    summary:
      es: El coeficiente de previsión está entre 1.1 y 1.5; la sección 1.2.2 lo fija en 1.5.
      en: The safety coefficient is from 1.1 to 1.5; section 1.2.2 fixes it at 1.5.
    force: must
    check: data
    for_each: sewer
    require: >-
      sewer.safety_coefficient >= least
      and (sewer.safety_coefficient <= sewage_extraordinary_factor or undecided("ntc-safety-coefficient"))
    readings:
      - label: {es: Vale cualquiera de 1.1 a 1.5, en: Any from 1.1 to 1.5 will do}
        let: {least: sewage_least_provision}
      - label: {es: Solo vale 1.5, en: Only 1.5 will do}
        let: {least: sewage_extraordinary_factor}
    doubts: [ntc-safety-coefficient]
    examples:
      - given: {sewer.safety_coefficient: [1.5, 1.1, 1.09, 1.6, null]}
        expect: [passed, ambiguous, failed, ambiguous, missing_data]

  - id: ntc-2.5.2-drawing-contents
    source: {section: "2.5.2", item: E}
    title: {es: Planos del alcantarillado sanitario, en: Sanitary sewer drawings}
    summary:
      es: >-
        Los planos tienen el formato y los sellos de la autoridad, cuadrícula con su origen, nombres de calles,
        croquis de localización y de hojas, norte, escalas, simbología, notas, detalles de pozos y de zanja,
        datos de proyecto y cantidades de obra.
      en: >-
        The drawings have the authority's format and stamps, a grid with its origin, street names, location and
        sheet keys, north, scales, legend, notes, manhole and trench details, project data and quantities.
    force: must
    check: declared
    for_each: sewer
    doubts: [ntc-external-references]

doubts:
  ntc-chezy-signs:
    resolution: correct
    es: A las fórmulas de Chezy y Manning de 2.5.2 les faltan los signos de igual. Se lee v = r^(2/3)·s^(1/2)/n.
    en: The Chezy and Manning formulas of 2.5.2 have lost their equals signs. They are read as v = r^(2/3)·s^(1/2)/n.
  ntc-sewer-velocity-table:
    resolution: correct
    es: La sección 2.5.2 remite a la «tabla 2.1» de velocidades máximas, que por su título es la Tabla 2-12.
    en: Section 2.5.2 refers to «tabla 2.1» of maximum velocities, which by its title is Tabla 2-12.
  ntc-nominal-diameter:
    resolution: correct
    es: No se dice si los 20 cm son nominales o interiores. Se toma el nominal, como en el resto de la norma.
    en: It is not said whether the 20 cm is nominal or inner. The nominal size is taken, as elsewhere in the norm.
  ntc-safety-coefficient:
    resolution: readings
    es: >-
      La sección 2.5.2 admite de 1.1 a 1.5 y la 1.2.2 fija 1.5. Un valor intermedio queda a revisión, igual que
      uno mayor, que sale del intervalo pero está del lado seguro.
    en: >-
      Section 2.5.2 allows 1.1 to 1.5 and 1.2.2 fixes 1.5. A value in between is left for review, as is a
      greater one, which is out of range but on the safe side.
