# Water-saving fixtures, pipe materials and general duties of a building.
rules:
  - id: ntc-2.6.3-disinfection
    source: {section: "2.6.3"}
    title: {es: Desinfección de la instalación, en: Disinfection of the pipework}
    summary:
      es: Las tuberías de agua potable se desinfectan antes de entrar en servicio.
      en: Drinking-water pipes are disinfected before they enter service.
    force: must
    check: declared
    for_each: building

  - id: ntc-2.6.3-large-development-provisions
    source: {section: "2.6.3"}
    title: {es: Disposiciones para conjuntos y grandes edificaciones, en: Provisions for complexes and large buildings}
    summary:
      es: La infraestructura hidráulica y sanitaria dentro del predio sigue las disposiciones de la Administración.
      en: Water and sanitary infrastructure within the lot follows the provisions of the Administration.
    force: must
    check: declared
    for_each: building
    when: building.land_use_licence
    scope: {es: El edificio no requiere licencia de uso del suelo., en: The building needs no land-use licence.}
    doubts: [ntc-external-references]

  - id: ntc-2.6.3-water-saving-taps
    source: {section: "2.6.3"}
    title: {es: Llaves ahorradoras, en: Water-saving taps}
    summary:
      es: >-
        Los baños tienen llaves de cierre automático o economizadores, y las regaderas y mingitorios, controles que
        evitan el desperdicio.
      en: Bathrooms have self-closing taps or water savers, and showers and urinals have controls that prevent waste.
    force: must
    check: declared
    for_each: building

  - id: ntc-2.6.3-toilet-flush-volume
    source: {section: "2.6.3"}
    title: {es: Descarga de los excusados, en: Toilet flush}
    summary: {es: Cada excusado descarga 6 L como máximo., en: Each toilet flushes 6 L at most.}
    force: must
    check: data
    for_each: fixture
    when: fixture.has_toilet
    scope: {es: No hay excusados., en: There are no toilets.}
    require: fixture.flush_volume <= maximum
    with: {maximum: 6 L}
    examples:
      - given:
          fixture.kind: [tank_toilet, valve_bathroom, valve_toilet, shower]
          fixture.flush_volume: [6 L, 6.1 L, null, null]
        expect: [passed, failed, missing_data, not_applicable]

  - id: ntc-2.6.3-shower-urinal-flow
    source: {section: "2.6.3"}
    title: {es: Gasto de regaderas y mingitorios, en: Shower and urinal flow}
    summary:
      es: Cada regadera o mingitorio da 10 L/min como máximo.
      en: Each shower or urinal gives 10 L/min at most.
    force: must
    check: data
    for_each: fixture
    when: fixture.has_shower or fixture.kind in ["valve_urinal", "spring_urinal"]
    scope: {es: No hay regaderas ni mingitorios., en: There are no showers or urinals.}
    doubts: [ntc-shower-flow]
    require: fixture.shower_flow <= maximum
    with: {maximum: 10 L/min}
    examples:
      - given:
          fixture.kind: [shower, spring_urinal, tank_bathroom, washbasin]
          fixture.shower_flow: [10 L/min, 10.1 L/min, null, null]
        expect: [passed, failed, missing_data, not_applicable]

  - id: ntc-2.6.3-tap-flow
    source: {section: "2.6.3"}
    title: {es: Gasto de las llaves, en: Tap flow}
    summary:
      es: Las llaves de lavabos, tinas, lavaderos y fregaderos dan 10 L/min como máximo.
      en: Taps of washbasins, bathtubs, laundry tubs and sinks give 10 L/min at most.
    force: must
    check: data
    for_each: fixture
    when: fixture.has_washbasin or fixture.kind in ["bathtub", "laundry_tub", "trough", "kitchen_sink", "kitchenette"]
    scope:
      es: No hay lavabos, tinas, lavaderos ni fregaderos.
      en: There are no washbasins, bathtubs, laundry tubs or sinks.
    require: fixture.tap_flow <= maximum
    with: {maximum: 10 L/min}
    examples:
      - given:
          fixture.kind: [washbasin, kitchen_sink, tank_toilet_basin, shower]
          fixture.tap_flow: [10 L/min, 10.1 L/min, null, null]
        expect: [passed, failed, missing_data, not_applicable]

  - id: ntc-2.6.3-pipe-material
    source: {section: "2.6.3", item: C}
    title: {es: Material de la tubería, en: Pipe material}
    summary:
      es: >-
        La tubería es de cobre o fierro galvanizado de fabricación nacional, de PVC que cumple las especificaciones
        del proyecto, o de otro material aprobado por la autoridad.
      en: >-
        Pipes are of copper or galvanised iron made in Mexico, of PVC that meets the specifications of the project,
        or of another material approved by the authority.
    force: must
    check: data
    for_each: building
    require: declared() if known and not usual else usual
    let:
      usual: all(p.material in ["copper", "galvanized_steel"] for p in building.pipes) and building.domestic_pipes
      known: given(usual)
    examples:
      - {given: {building.pipes: [{material: copper}], building.domestic_pipes: [yes, null]}, expect: [passed, missing_data]}
      - {given: {building.pipes: [{material: pvc}], declared: [yes, no, null]}, expect: [passed, failed, missing_data]}
      - {given: {building.domestic_pipes: yes, declared: yes}, expect: missing_data}

  - id: ntc-2.6.3-copper-pipe-standard
    source: {section: "2.6.3", item: C}
    title: {es: Norma de la tubería de cobre, en: Copper pipe standard}
    summary:
      es: La tubería de cobre para soldar cumple la NOM-W-17-1981.
      en: Solder-type copper pipe complies with NOM-W-17-1981.
    force: must
    check: declared
    for_each: building
    when: any(p.material == "copper" for p in building.pipes)
    scope: {es: No hay tubería de cobre., en: There is no copper pipe.}
    doubts: [ntc-external-references]

  - id: ntc-2.6.3-copper-solder
    source: {section: "2.6.3", item: C}
    title: {es: Soldadura del cobre, en: Solder for copper}
    summary:
      es: El cobre se une con soldadura de estaño No. 50 en agua fría y No. 95 en agua caliente.
      en: Copper is joined with No. 50 tin solder for cold water and No. 95 for hot.
    force: must
    check: data
    for_each: building_pipe
    when: building_pipe.material == "copper"
    scope: {es: No hay tubería de cobre., en: There is no copper pipe.}
    require: >-
      building_pipe.solder == for_hot if building_pipe.service == "hot"
      else building_pipe.solder == for_cold or building_pipe.solder == for_hot and undecided("ntc-building-substitutes")
    with: {for_cold: 50, for_hot: 95}
    given: {building_pipe.material: copper}
    examples:
      - given:
          building_pipe.service: [cold, hot, hot, cold, cold, null]
          building_pipe.solder: [50, 95, 50, 95, 40, 50]
        expect: [passed, passed, failed, ambiguous, failed, missing_data]

  - id: ntc-2.6.3-galvanised-pipe-standard
    source: {section: "2.6.3", item: C}
    title: {es: Norma del fierro galvanizado, en: Galvanised pipe standard}
    summary:
      es: El fierro galvanizado es tipo A, de la cédula del proyecto, y cumple la NOM-B-10-1981.
      en: Galvanised iron is type A, of the schedule in the project, and complies with NOM-B-10-1981.
    force: must
    check: declared
    for_each: building
    when: any(p.material == "galvanized_steel" for p in building.pipes)
    scope: {es: No hay tubería de fierro galvanizado., en: There is no galvanised iron pipe.}
    doubts: [ntc-external-references]

  - id: ntc-2.6.3-thread-sealant
    source: {section: "2.6.3", item: C}
    title: {es: Sellado de roscas, en: Thread sealing}
    summary:
      es: Toda rosca macho de fierro galvanizado lleva compuesto sellador o cinta de teflón.
      en: Every male thread of galvanised iron gets sealing compound or PTFE tape.
    force: must
    check: declared
    for_each: building
    when: any(p.material == "galvanized_steel" for p in building.pipes)
    scope: {es: No hay tubería de fierro galvanizado., en: There is no galvanised iron pipe.}

  - id: ntc-2.6.3-buried-pipe-coating
    source: {section: "2.6.3", item: C}
    title: {es: Pintura de la tubería enterrada, en: Coating of buried pipes}
    summary:
      es: La tubería metálica enterrada recibe pintura anticorrosiva antes de colocarse.
      en: Buried metal pipes get anticorrosive paint before they are laid.
    force: must
    check: declared
    for_each: building
    when: any(p.buried and p.material in metals for p in building.pipes)
    scope: {es: No hay tubería metálica enterrada., en: There is no buried metal pipe.}
    with: {metals: [copper, galvanized_steel, steel, lined_steel, unlined_steel, cast_iron, ductile_iron, other]}

  - id: ntc-2.6.3-buried-pipe-depth
    source: {section: "2.6.3", item: C}
    title: {es: Profundidad de la tubería enterrada, en: Depth of buried pipes}
    summary:
      es: La tubería metálica enterrada va al menos 30 cm bajo el nivel del jardín.
      en: Buried metal pipes lie at least 30 cm below garden level.
    force: must
    check: data
    for_each: building_pipe
    when: >-
      building_pipe.buried and
      (building_pipe.material in metals or building_pipe.material == "other" and undecided("ntc-buried-other-material"))
    scope: {es: No hay tubería metálica enterrada., en: There is no buried metal pipe.}
    require: building_pipe.depth >= minimum
    with:
      minimum: 30 cm
      metals: [copper, galvanized_steel, steel, lined_steel, unlined_steel, cast_iron, ductile_iron]
    examples:
      - given:
          building_pipe.buried: [yes, yes, null, no, yes]
          building_pipe.material: [copper, galvanized_steel, copper, copper, pvc]
          building_pipe.depth: [30 cm, 29 cm, null, null, 10 cm]
        expect: [passed, failed, missing_data, not_applicable, not_applicable]
      - {given: {building_pipe.buried: yes, building_pipe.material: other, building_pipe.depth: 10 cm}, expect: ambiguous}

  - id: ntc-2.6.3-other-material-protection
    source: {section: "2.6.3", item: C}
    title: {es: Protección de otros materiales, en: Protection of other materials}
    summary:
      es: La tubería de otros materiales está protegida contra corrosión, golpes y, en su caso, electrólisis.
      en: Pipes of other materials are protected from corrosion, impact and, where relevant, electrolysis.
    force: must
    check: declared
    for_each: building
    when: any(p.material not in ["copper", "galvanized_steel"] for p in building.pipes)
    scope: {es: Toda la tubería es de cobre o fierro galvanizado., en: All the pipes are of copper or galvanised iron.}

  - id: ntc-2.6.3-other-material-approval
    source: {section: "2.6.3", item: C}
    title: {es: Aprobación ambiental de otros materiales, en: Environmental approval of other materials}
    summary:
      es: La tubería de otros materiales está aprobada por las normas ecológicas y no contamina el agua ni el suelo.
      en: Pipes of other materials are approved under environmental norms and pollute neither water nor soil.
    force: must
    check: declared
    for_each: building
    when: any(p.material not in ["copper", "galvanized_steel"] for p in building.pipes)
    scope: {es: Toda la tubería es de cobre o fierro galvanizado., en: All the pipes are of copper or galvanised iron.}

  - id: ntc-2.6.3-roughness-tests
    source: {section: "2.6.3", item: C}
    title: {es: Pruebas de rugosidad, en: Roughness tests}
    summary:
      es: Se prevén pruebas para comprobar que la rugosidad de la tubería instalada no ha cambiado.
      en: Tests are planned to confirm that the roughness of the installed pipes has not changed.
    force: must
    check: declared
    for_each: building

  - id: ntc-2.6.3-hot-water-insulation
    source: {section: "2.6.3", item: D}
    title: {es: Aislamiento del agua caliente, en: Hot-water insulation}
    summary:
      es: >-
        Las tuberías de agua caliente o vapor que van de la caldera a los baños se aíslan con el espesor que
        recomienda el fabricante.
      en: Hot-water or steam pipes from the boiler to the baths are insulated to the thickness the maker recommends.
    force: must
    check: declared
    for_each: building
    when: building.boiler
    scope: {es: El edificio no tiene caldera., en: The building has no boiler.}

  - id: ntc-2.6.5-rainwater-use
    source: {section: "2.6.5"}
    title: {es: Aprovechamiento del agua de lluvia, en: Use of rainwater}
    summary:
      es: El edificio aprovecha al máximo el agua de lluvia que capta.
      en: The building makes the fullest use of the rainwater it collects.
    force: must
    check: judgement
    for_each: building
    when: building.separate_drains or building.land_use_licence
    scope: {es: El drenaje del edificio no es separado., en: The building has no separate drains.}

  - id: ntc-2.6.5-industrial-rainwater-use
    source: {section: "2.6.5"}
    title: {es: Agua de lluvia en industrias, en: Rainwater in industries}
    summary:
      es: La industria aprovecha el agua de lluvia que capta en su predio.
      en: The industry uses the rainwater collected on its lot.
    force: must
    check: declared
    for_each: building
    when: any(u.use == "industry" for u in building.uses)
    scope: {es: El edificio no tiene uso industrial., en: The building has no industrial use.}

  - id: ntc-2.6.5-environmental-compliance
    source: {section: "2.6.5"}
    title: {es: Legislación ambiental, en: Environmental law}
    summary:
      es: La edificación cumple la legislación ambiental y los demás ordenamientos aplicables.
      en: The building complies with environmental law and the other rules that apply.
    force: must
    check: declared
    for_each: building
    when: building.land_use_licence
    scope: {es: El edificio no requiere licencia de uso del suelo., en: The building needs no land-use licence.}
    doubts: [ntc-external-references]

  - id: ntc-2.6.5-separate-building-drains
    source: {section: "2.6.5"}
    title: {es: Separación de drenajes, en: Separate drains}
    summary:
      es: Las aguas pluviales, jabonosas y negras van cada una por su propio albañal.
      en: Rainwater, greywater and sewage each run in their own drain.
    force: must
    check: declared
    for_each: building
    when: building.land_use_licence
    scope: {es: El edificio no requiere licencia de uso del suelo., en: The building needs no land-use licence.}
    require: declared() and building.separate_drains
    examples:
      - given: {building.land_use_licence: yes, building.separate_drains: [yes, no], declared: yes}
        expect: [passed, failed]

doubts:
  ntc-shower-flow:
    resolution: correct
    es: >-
      Los 10 L/min de regaderas y mingitorios no llevan la palabra «máximo»; se toman como tope, igual que los demás
      límites de ahorro de ese párrafo.
    en: >-
      The 10 L/min of showers and urinals lacks the word "maximum"; it is taken as a ceiling, like the other
      water-saving limits of that paragraph.
  ntc-buried-other-material:
    resolution: readings
    es: Los 30 cm de 2.6.3 C son para tubería metálica, y no se sabe si lo es la de material «otro».
    en: The 30 cm of 2.6.3 C is for metal pipes, and it is not known whether one of material "other" is.
