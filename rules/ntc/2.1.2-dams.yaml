doubts:
  ntc-crest-width-bands:
    resolution: readings
    es: >-
      La sección 2.1.2 B solo nombra la mampostería hasta 30 m de altura; más alta queda a revisión. En
      materiales sueltos el ancho salta de 6 a 10 m al pasar de 40 m, y así se aplica.
    en: >-
      Section 2.1.2 B names masonry only up to 30 m high; a taller one is left for review. For fill, the width
      jumps from 6 to 10 m past 40 m, and is applied so.
  ntc-dam-freeboard-bands:
    resolution: readings
    es: >-
      En 2.1.2 D, el concreto de 30 m justos cae en dos intervalos (0.50 y 1.00 m) y la mampostería de más de
      30 m en ninguno. Los valores se toman como mínimos.
    en: >-
      In 2.1.2 D, concrete of exactly 30 m falls in two bands (0.50 and 1.00 m) and masonry over 30 m in none.
      The values are taken as minimums.
  ntc-water-levels:
    resolution: correct
    es: >-
      La norma no define NAMO ni NAME, ni dice desde dónde se mide el bordo libre. Se toman como los niveles
      máximos ordinario y extraordinario, con el bordo libre sobre el NAME. El NAMín es, según su glosario, el
      nivel de azolves.
    en: >-
      The norm defines neither NAMO nor NAME, nor says where freeboard starts. They are taken as the normal
      and flood maximum levels, with freeboard above NAME. NAMín is, by its glossary, the sediment level.
  ntc-borrowed-freeboard:
    resolution: readings
    es: >-
      El cierre del desvío y los muros de tanques y deflectores usan el bordo libre de 2.1.2 D, que depende de
      material y altura. No se dice si cuentan los de la presa terminada o los de la propia estructura; se
      revisan ambos.
    en: >-
      River closure and the walls of basins and buckets use the freeboard of 2.1.2 D, which depends on
      material and height. It is not said whether those of the finished dam or of the structure itself count;
      both are checked.
  ntc-dam-materials:
    resolution: correct
    es: >-
      Las secciones 2.1.3 C y 2.1.5 prohíben que el agua rebase una presa de materiales pétreos o que esta
      cargue el vertedor. Se aplican también a las de tierra, que se erosionan igual o más.
    en: >-
      Sections 2.1.3 C and 2.1.5 forbid overtopping a rockfill dam or resting the spillway on it. They are
      applied to earth dams too, which erode at least as easily.
  ntc-design-flood:
    resolution: unusable
    es: >-
      La norma no fija periodo de retorno para las avenidas de desvío, cierre ni vertedor. Se revisa con la
      avenida del proyecto; que sea la adecuada lo juzga el revisor.
    en: >-
      The norm sets no return period for the diversion, closure or spillway floods. The project's flood is
      used; whether it is adequate is for the reviewer.
  ntc-routing-equation:
    resolution: correct
    es: >-
      La ecuación de continuidad de 2.1.3 aparece como tres sumandos, sin signo igual. Se usa (I1 + I2)/2 −
      (O1 + O2)/2 = (V2 − V1)/Δt.
    en: >-
      The continuity equation of 2.1.3 appears as three added terms with no equals sign. (I1 + I2)/2 − (O1 +
      O2)/2 = (V2 − V1)/Δt is used.
  ntc-routing-time-step:
    resolution: readings
    es: >-
      La sección 2.1.3 da dos límites al intervalo del tránsito, una hora y un décimo del tiempo de pico, sin
      aclarar si basta cumplir uno.
    en: >-
      Section 2.1.3 gives the routing step two limits, one hour and a tenth of the time to peak, without
      saying whether meeting one is enough.
  ntc-lost-dam-figures:
    resolution: unusable
    es: >-
      De las Figuras 2-1 y 2-2 solo se tiene el título. Sus requisitos se revisan con el texto, que los
      enuncia completos.
    en: >-
      Only the captions of Figuras 2-1 and 2-2 are available. Their requirements are checked from the text,
      which states them in full.
  ntc-dike-width:
    resolution: readings
    es: >-
      La sección 2.1.6 remite a 2.1.2 para la corona de un dique, sin decir si rigen sus anchos mínimos o solo
      el del camino.
    en: >-
      Section 2.1.6 points to 2.1.2 for a dike's crest, without saying whether its minimum widths bind or only
      the road's.

tables:
  dam_crest_widths:
    title: {es: Ancho mínimo de corona, en: Minimum crest width}
    source: {section: "2.1.2", item: B}
    keys: [choice, m]
    columns: {fixed: m, per_height: number}
    rows:
      - [[concrete, masonry], "<= 30", 1.5, 0]
      - [concrete, "> 30 <= 80", 0, 0.05]
      - [concrete, "> 80", 4, 0]
      - [[earth, rockfill, graded], "<= 20", 4, 0]
      - [[earth, rockfill, graded], "> 20 <= 40", 2, 0.10]
      - [[earth, rockfill, graded], "> 40", 10, 0]
    doubt: ntc-crest-width-bands
  dam_freeboards:
    title: {es: Bordo libre sin cálculo detallado, en: Freeboard without a detailed calculation}
    source: {section: "2.1.2", item: D}
    keys: [choice, m]
    columns: {freeboard: m}
    rows:
      - [[concrete, masonry], "<= 30", 0.5]
      - [concrete, 30..80, 1.0]
      - [concrete, "> 80", 1.5]
      - [[earth, rockfill, graded], "<= 20", 1.0]
      - [[earth, rockfill, graded], "> 20", 1.5]
    doubt: ntc-dam-freeboard-bands

values:
  dam.least_crest_width:
    label: {es: ancho mínimo de corona, en: minimum crest width}
    formula: >-
      dam_crest_widths[dam.material, dam.height].fixed + dam_crest_widths[dam.material, dam.height].per_height
      * dam.height
    unit: m
    clause: ntc-2.1.2-min-crest-width
    examples:
      - given: {dam.material: concrete, dam.height: [30 m, 31 m, 80 m, 81 m]}
        expect: [1.5 m, 1.55 m, 4 m, 4 m]
      - given: {dam.material: earth, dam.height: [20 m, 20.5 m, 40 m, 41 m]}
        expect: [4 m, 4.05 m, 6 m, 10 m]
      - given: {dam.material: masonry, dam.height: [30 m, 31 m]}
        expect: [1.5 m, unknown]
      - given: {dam.material: [concrete, concrete, earth], dam.height: [29 m, 79 m, 19.5 m]}
        expect: [1.5 m, 3.95 m, 4 m]
  dam.least_freeboard:
    label: {es: bordo libre mínimo, en: minimum freeboard}
    formula: dam_freeboards[dam.material, dam.height]
    unit: m
    clause: ntc-2.1.2-min-freeboard
    examples:
      - given: {dam.material: concrete, dam.height: [29 m, 30 m, 31 m, 80 m, 81 m]}
        expect: [0.5 m, 0.5..1 m, 1 m, 1 m, 1.5 m]
      - given: {dam.material: [rockfill, earth, masonry], dam.height: [20 m, 20.5 m, 31 m]}
        expect: [1 m, 1.5 m, unknown]
  reservoir.highest_level:
    label: {es: nivel máximo del agua, en: highest water level}
    formula: >-
      reservoir.flood_level if given(reservoir.flood_level) and covers(reservoir.flood_level -
      reservoir.routing_start, reservoir.peak_rise) else max(reservoir.flood_level, reservoir.peak_level)
    unit: msnm
    doubts: [ntc-water-levels, ntc-design-flood]
    given: {reservoir.normal_level: 0 m, reservoir.flood_level: 2 m}
    examples:
      - given: {reservoir.peak_level: [1.5 m, 2.008 m, 2.3 m, null]}
        expect: [2 m, 2 m, 2.3 m, unknown]
  dam.highest_level:
    label: {es: nivel máximo del agua, en: highest water level}
    formula: >-
      dam.reservoir.highest_level if given(reservoirs) and not given(dam.flood_level) else dam.flood_level
    unit: msnm
    assumes:
      when: given(dam.flood_level)
      es: En una presa sin vaso en el proyecto, el NAME se toma como se da, sin transitar la avenida.
      en: For a dam with no reservoir in the project, NAME is taken as given, without routing the flood.
    examples:
      - given: {dam.flood_level: [100 m, null]}
        expect: [100 m, unknown]
      - given: {dam.reservoir.highest_level: 102 m}
        expect: 102 m
  dam.freeboard:
    label: {es: bordo libre, en: freeboard}
    formula: dam.crest_level - dam.highest_level
    unit: m
    examples:
      - given: {dam.crest_level: 101.5 m, dam.flood_level: 100 m}
        expect: 1.5 m
  dam.retains_sediment:
    label: {es: es de retención de azolves, en: is for sediment retention}
    formula: given(dam.reservoir) and dam.reservoir.purpose == "sediment_retention"
    examples:
      - given: {dam.reservoir.purpose: [sediment_retention, storage]}
        expect: [yes, no]

rules:
  - id: ntc-2.1.2-siting-studies
    source: {section: "2.1.2", item: A}
    title: {es: Estudios del sitio de la cortina, en: Studies of the dam site}
    summary:
      es: La ubicación de la cortina se apoya en estudios geológicos y topográficos.
      en: The dam's location rests on geological and topographic studies.
    force: must
    check: declared
    for_each: dam

  - id: ntc-2.1.2-regular-alignment
    source: {section: "2.1.2", item: A}
    title: {es: Trazo regular de la cortina, en: Regular dam alignment}
    summary:
      es: El trazo en planta es tan regular como lo permite el sitio.
      en: The layout in plan is as regular as the site allows.
    force: should
    check: judgement
    for_each: dam

  - id: ntc-2.1.2-crest-as-road
    source: {section: "2.1.2", item: B}
    title: {es: Corona como camino, en: Crest as a road}
    summary:
      es: La corona sirve de camino, o no es posible o conveniente que lo haga.
      en: The crest serves as a road, or that is not possible or convenient.
    force: should
    check: declared
    for_each: dam

  - id: ntc-2.1.2-min-crest-width
    source: {section: "2.1.2", item: B}
    title: {es: Ancho mínimo de corona, en: Minimum crest width}
    summary:
      es: >-
        En concreto, 1.50 m hasta 30 m de altura (también en mampostería), 0.05 h hasta 80 m y 4 m arriba. En
        materiales sueltos, 4 m hasta 20 m, 0.10 h + 2 m hasta 40 m y 10 m arriba.
      en: >-
        For concrete, 1.50 m up to 30 m high (masonry too), 0.05 h up to 80 m and 4 m above. For fill, 4 m up
        to 20 m, 0.10 h + 2 m up to 40 m and 10 m above.
    force: must
    check: computed
    for_each: dam
    doubts: [ntc-crest-width-bands]
    require: dam.crest_width >= dam.least_crest_width
    examples:
      - given: {dam.material: graded, dam.height: 30 m, dam.crest_width: [5 m, 4.9 m, null]}
        expect: [passed, failed, missing_data]
        limit: 5 m
      - given: {dam.material: masonry, dam.height: 31 m, dam.crest_width: 5 m}
        expect: not_computable

  - id: ntc-2.1.2-crest-road-width
    source: {section: "2.1.2", item: B}
    title: {es: Ancho de corona para el camino, en: Crest width for the road}
    summary:
      es: En la corona cabe el camino con sus acotamientos.
      en: The crest has room for the road and its shoulders.
    force: must
    check: data
    for_each: dam
    when: dam.carries_road
    scope:
      es: Solo aplica si la corona lleva un camino.
      en: It applies only where the crest carries a road.
    doubts: [ntc-missing-references]
    require: dam.crest_width >= dam.road_width
    examples:
      - given: {dam.carries_road: yes, dam.crest_width: 7 m, dam.road_width: [7 m, 7.2 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.2-crest-camber
    source: {section: "2.1.2", item: B}
    title: {es: Contraflecha de la corona, en: Crest camber}
    summary:
      es: >-
        La contraflecha cubre el asentamiento calculado o, sin ese dato y con cimentación incompresible, el 1
        % de la altura.
      en: >-
        The camber covers the computed settlement or, without that figure and on an incompressible foundation,
        1 % of the height.
    force: must
    check: computed
    for_each: dam
    when: dam.material in ["earth", "graded"]
    scope:
      es: Solo aplica a presas de tierra o de materiales graduados.
      en: It applies only to earth and graded-material dams.
    doubts: [ntc-equal-or-minimum]
    require: dam.camber >= required
    let:
      required:
        formula: >-
          share * dam.height if dam.firm_foundation and not given(dam.settlement) else dam.settlement
        label: {es: contraflecha necesaria, en: camber needed}
        unit: "m"
    with: {share: 1 %}
    given: {dam.material: earth, dam.height: 30 m}
    examples:
      - given: {dam.firm_foundation: [yes, yes, no], dam.camber: [0.3 m, 0.29 m, 0.3 m]}
        expect: [passed, failed, missing_data]
      - given: {dam.firm_foundation: yes, dam.settlement: 0.5 m, dam.camber: [0.5 m, 0.4 m]}
        expect: [passed, failed]

  - id: ntc-2.1.2-crest-cross-fall
    source: {section: "2.1.2", item: B}
    title: {es: Bombeo de la corona, en: Crest cross-fall}
    summary:
      es: La corona tiene un bombeo transversal de al menos 8 cm.
      en: The crest has a transverse crown of at least 8 cm.
    force: must
    check: data
    for_each: dam
    when: dam.material == "graded"
    scope: {es: Solo aplica a presas de materiales graduados., en: It applies only to graded-material dams.}
    require: dam.cross_fall >= minimum
    with: {minimum: 8 cm}
    examples:
      - given: {dam.material: graded, dam.cross_fall: [8 cm, 7.9 cm, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.2-crest-drains
    source: {section: "2.1.2", item: B}
    title: {es: Drenes de la corona, en: Crest drains}
    summary: {es: La corona tiene tubos de drenaje., en: The crest has drain pipes.}
    force: must
    check: declared
    for_each: dam
    when: dam.material == "concrete"
    scope: {es: Solo aplica a presas de concreto., en: It applies only to concrete dams.}

  - id: ntc-2.1.2-reservoir-capacity
    source: {section: "2.1.2", item: C}
    title: {es: Capacidad según los criterios de la CNA, en: Capacity to CNA criteria}
    summary:
      es: >-
        La capacidad satisface los límites de la Comisión Nacional del Agua para el funcionamiento de vaso.
      en: The capacity meets the National Water Commission's limits on reservoir operation.
    force: must
    check: judgement
    for_each: reservoir
    when: not given(reservoir.lagoon_embankment)
    scope:
      es: Aplica al vaso de una presa, no a una laguna de regulación.
      en: It applies to a dam's reservoir, not to a regulation lagoon.
    doubts: [ntc-missing-references]

  - id: ntc-2.1.2-simulation-terms
    source: {section: "2.1.2", item: C}
    title: {es: Términos del funcionamiento de vaso, en: Terms of the reservoir simulation}
    summary:
      es: >-
        La simulación cuenta todas las entradas y salidas, entre ellas escurrimientos, demandas, evaporación y
        derrames.
      en: >-
        The simulation counts every inflow and outflow, among them runoff, demands, evaporation and spills.
    force: must
    check: declared
    for_each: reservoir
    when: not given(reservoir.lagoon_embankment)
    scope:
      es: Aplica al vaso de una presa, no a una laguna de regulación.
      en: It applies to a dam's reservoir, not to a regulation lagoon.

  - id: ntc-2.1.2-simulation-start-level
    source: {section: "2.1.2", item: C}
    title: {es: Nivel inicial de la simulación, en: Starting level of the simulation}
    summary:
      es: La simulación arranca a media altura entre el NAMín y el NAMO.
      en: The simulation starts halfway up from NAMín to NAMO.
    force: must
    check: computed
    for_each: reservoir
    when: not given(reservoir.lagoon_embankment)
    scope:
      es: Aplica al vaso de una presa, no a una laguna de regulación.
      en: It applies to a dam's reservoir, not to a regulation lagoon.
    doubts: [ntc-water-levels]
    require: needs(reservoir.start_level) and agrees(reservoir.start_level, reservoir.middle_level)
    given: {reservoir.sediment_level: 2300 m, reservoir.normal_level: 2310 m}
    examples:
      - given: {reservoir.start_level: [2305 m, 2305.10 m, 2304.90 m, null]}
        expect: [passed, failed, failed, missing_data]
      - given: {reservoir.start_level: 2305 m, reservoir.sediment_level: null}
        expect: missing_data

  - id: ntc-2.1.2-simulation-time-step
    source: {section: "2.1.2", item: C}
    title: {es: Intervalo de la simulación, en: Time step of the simulation}
    summary:
      es: El funcionamiento de vaso avanza mes a mes.
      en: The reservoir simulation advances month by month.
    force: must
    check: data
    for_each: reservoir
    when: not given(reservoir.lagoon_embankment)
    scope:
      es: Aplica al vaso de una presa, no a una laguna de regulación.
      en: It applies to a dam's reservoir, not to a regulation lagoon.
    doubts: [ntc-simulation-step]
    readings:
      - label: {es: un mes exacto, en: exactly a month}
        require: reservoir.time_step == "monthly"
      - label: {es: un mes o menos, en: a month or finer}
        require: reservoir.time_step in ["monthly", "fortnightly", "weekly", "daily"]
    examples:
      - given: {reservoir.time_step: [monthly, weekly, yearly, null]}
        expect: [passed, ambiguous, failed, missing_data]

  - id: ntc-2.1.2-min-freeboard
    source: {section: "2.1.2", item: D}
    title: {es: Bordo libre de la presa, en: Dam freeboard}
    summary:
      es: >-
        Sobre el NAME, o el nivel del tránsito si es mayor, quedan 0.50 m en concreto o mampostería de hasta
        30 m, 1.00 m en concreto hasta 80 m y 1.50 m arriba. En materiales sueltos, 1.00 m hasta 20 m y 1.50 m
        arriba.
      en: >-
        Above NAME, or the routed level if higher, there is 0.50 m for concrete or masonry up to 30 m, 1.00 m
        for concrete up to 80 m and 1.50 m above. For fill, 1.00 m up to 20 m and 1.50 m above.
    force: must
    check: computed
    for_each: dam
    when: not dam.detailed_freeboard and not dam.retains_sediment
    scope:
      es: No aplica si se pidió el cálculo detallado, ni a presas de retención de azolves.
      en: It does not apply where a detailed calculation was asked for, nor to sediment retention dams.
    doubts: [ntc-dam-freeboard-bands, ntc-water-levels, ntc-sediment-dam-freeboard]
    require: dam.freeboard >= dam.least_freeboard
    given: {dam.detailed_freeboard: no, dam.material: earth, dam.height: 25 m, dam.crest_level: 2301.5 m}
    examples:
      - given: {dam.flood_level: [2300 m, 2300.01 m, null]}
        expect: [passed, failed, missing_data]
        limit: 1.5 m
      - given: {dam.reservoir.purpose: storage, dam.reservoir.flood_level: [2300 m, 2300.5 m]}
        expect: [missing_data, failed]
      - given: {dam.reservoir.purpose: sediment_retention}
        expect: not_applicable

  - id: ntc-2.1.2-detailed-freeboard
    source: {section: "2.1.2", item: D}
    title: {es: Bordo libre con cálculo detallado, en: Freeboard by detailed calculation}
    summary:
      es: >-
        El bordo libre cubre la suma de marea por viento, altura de ola, rodamiento y altura de seguridad.
      en: The freeboard covers the sum of wind set-up, wave height, run-up and the safety allowance.
    force: must
    check: computed
    for_each: dam
    when: dam.detailed_freeboard
    scope:
      es: Solo aplica si la autoridad pidió el cálculo detallado.
      en: It applies only where the authority asked for a detailed calculation.
    doubts: [ntc-water-levels]
    require: dam.freeboard >= required
    let:
      required:
        formula: dam.wind_setup + dam.wave_height + dam.wave_runup + dam.safety_allowance
        label: {es: bordo libre necesario, en: freeboard needed}
        unit: "m"
    given:
      dam.detailed_freeboard: yes
      dam.wind_setup: 0.1 m
      dam.wave_height: 0.6 m
      dam.wave_runup: 0.8 m
      dam.safety_allowance: 0.5 m
    examples:
      - given: {dam.freeboard: [2 m, 1.99 m, null]}
        expect: [passed, failed, missing_data]
        limit: 2 m

  - id: ntc-2.1.2-freeboard-safety-allowance
    source: {section: "2.1.2", item: D}
    title: {es: Altura de seguridad del bordo libre, en: Safety allowance in the freeboard}
    summary:
      es: La altura de seguridad está entre 0.50 y 1.00 m.
      en: The safety allowance is from 0.50 to 1.00 m.
    force: must
    check: data
    for_each: dam
    when: dam.detailed_freeboard
    scope:
      es: Solo aplica si la autoridad pidió el cálculo detallado.
      en: It applies only where the authority asked for a detailed calculation.
    require: least <= dam.safety_allowance <= most
    with: {least: 0.5 m, most: 1 m}
    examples:
      - given: {dam.detailed_freeboard: yes, dam.safety_allowance: [0.5 m, 1 m, 0.49 m, 1.01 m, null]}
        expect: [passed, passed, failed, failed, missing_data]
