# Cisterns and roof tanks.
values:
  building.has_roof_tanks:
    label: {es: tiene tinacos, en: has roof tanks}
    formula: count(building.roof_tanks) > 0 if given(building.roof_tanks) else building.supply in ["roof_tanks", "mixed"]
    examples:
      - {given: {building.supply: [roof_tanks, hydropneumatic, null]}, expect: [yes, no, unknown]}
      - {given: {building.supply: hydropneumatic, building.roof_tanks: [{base_level: 9 m}]}, expect: yes}
      - {given: {building.roof_tanks: []}, expect: no}

rules:
  - id: ntc-2.6.3-cistern-capacity
    source: {section: "2.6.3", item: B}
    title: {es: Capacidad de las cisternas, en: Cistern capacity}
    summary:
      es: Las cisternas guardan al menos tres días de demanda, sin contar la reserva contra incendio.
      en: Cisterns hold at least three days of demand, not counting the fire reserve.
    force: must
    check: computed
    for_each: building
    require: service_volume >= needed
    with: {days: 3 días}
    let:
      service_volume:
        formula: sum(c.volume for c in building.cisterns) - building.fire_reserve
        label: {es: volumen de las cisternas sin la reserva contra incendio, en: cistern volume less the fire reserve}
        unit: m3
      needed:
        formula: days * either(building.daily_demand, building.adopted_demand, "ntc-cistern-demand")
        label: {es: demanda de tres días, en: three days of demand}
        unit: m3
    given: {building.uses: [{use: hotel, users: 100}], building.workers: 0, building.higher_risk: no}
    examples:
      - {given: {building.cisterns: [{volume: 50 m3}, {volume: 40 m3}]}, expect: passed, limit: 90 m3}
      - {given: {building.cisterns: [{volume: 89 m3}]}, expect: failed}
      - {given: {building.cisterns: []}, expect: failed}
      - {given: {}, expect: missing_data}
      - given: {building.cisterns: [{volume: 110 m3}], building.fire_reserve: [20 m3, 21 m3]}
        expect: [passed, failed]
      - {given: {building.cisterns: [{volume: 110 m3}], building.higher_risk: yes}, expect: missing_data}
      - given: {building.cisterns: [{volume: 90 m3}], building.uses: [{use: hotel, users: 100, allowance: 400 lhd}]}
        expect: ambiguous

  - id: ntc-2.6.3-cistern-material
    source: {section: "2.6.3", item: B}
    title: {es: Material de las cisternas, en: Cistern material}
    summary:
      es: Son de concreto reforzado, con cemento tipo V e impermeabilizante integral.
      en: They are of reinforced concrete, with type V cement and an integral waterproofing admixture.
    force: must
    check: data
    for_each: cistern
    require: >-
      cistern.material == "reinforced_concrete" and cistern.waterproofing and
      (cistern.cement == "type_v" or cistern.cement == "sulphate_resistant" and undecided("ntc-building-substitutes"))
    examples:
      - given:
          cistern.material: [reinforced_concrete, masonry, reinforced_concrete, reinforced_concrete]
          cistern.waterproofing: [yes, yes, no, null]
          cistern.cement: type_v
        expect: [passed, failed, failed, missing_data]
      - given: {cistern.material: reinforced_concrete, cistern.waterproofing: yes, cistern.cement: [other, RS]}
        expect: [failed, ambiguous]

  - id: ntc-2.6.3-cistern-watertight
    source: {section: "2.6.3", item: B}
    title: {es: Cisternas impermeables, en: Watertight cisterns}
    summary:
      es: La cisterna no deja salir su agua ni entrar la del subsuelo.
      en: The cistern lets neither its water out nor groundwater in.
    force: must
    check: declared
    for_each: cistern

  - id: ntc-2.6.3-cistern-sealed-hatch
    source: {section: "2.6.3", item: B}
    title: {es: Registro de la cisterna, en: Cistern hatch}
    summary:
      es: El registro de la cisterna tiene cierre hermético y sanitario.
      en: The hatch of the cistern has an airtight sanitary seal.
    force: must
    check: declared
    for_each: cistern

  - id: ntc-2.6.3-cistern-sewer-distance
    source: {section: "2.6.3", item: B}
    title: {es: Distancia de la cisterna al drenaje, en: Distance from cistern to sewers}
    summary:
      es: La cisterna queda a 3 m o más de toda tubería de aguas negras.
      en: The cistern lies 3 m or more from every sewage pipe.
    force: must
    check: data
    for_each: cistern
    require: cistern.sewer_distance >= minimum
    with: {minimum: 3 m}
    examples:
      - {given: {cistern.sewer_distance: [3 m, 2.9 m, null]}, expect: [passed, failed, missing_data]}

  - id: ntc-2.6.3-storage-cleaning-interval
    source: {section: "2.6.3", item: B}
    title: {es: Limpieza de los depósitos, en: Cleaning of water stores}
    summary:
      es: Cisternas y tinacos se lavan y desinfectan al menos cada seis meses.
      en: Cisterns and roof tanks are washed and disinfected at least every six months.
    force: must
    check: data
    for_each: building
    require: building.cleaning_interval <= longest
    with: {longest: 6 meses}
    examples:
      - {given: {building.cleaning_interval: [0.5 años, 6.2 meses, null]}, expect: [passed, failed, missing_data]}

  - id: ntc-2.6.3-cistern-wall-thickness
    source: {section: "2.6.3", item: B}
    title: {es: Espesor de la cisterna, en: Cistern thickness}
    summary:
      es: Los muros y la losa de desplante tienen al menos 20 cm, salvo lo que resulte del análisis estructural.
      en: Walls and base slab are at least 20 cm thick, subject to the structural analysis.
    force: must
    check: data
    for_each: cistern
    doubts: [ntc-cistern-thickness]
    require: >-
      cistern.wall_thickness >= minimum and cistern.slab_thickness >= minimum
      or cistern.structural_analysis and undecided("ntc-cistern-thickness")
    with: {minimum: 20 cm}
    examples:
      - given:
          cistern.wall_thickness: [20 cm, 19.5 cm, 20 cm, 15 cm, null]
          cistern.slab_thickness: [20 cm, 20 cm, 19.5 cm, 20 cm, 20 cm]
          cistern.structural_analysis: [null, no, no, yes, no]
        expect: [passed, failed, failed, ambiguous, missing_data]

  - id: ntc-2.6.3-cistern-water-testing
    source: {section: "2.6.3", item: B}
    title: {es: Análisis del agua de la cisterna, en: Testing of cistern water}
    summary:
      es: Un laboratorio compara periódicamente el agua antes y después de la cisterna, para detectar filtraciones.
      en: A laboratory periodically compares the water before and after the cistern, to detect seepage.
    force: must
    check: declared
    for_each: cistern

  - id: ntc-2.6.3-single-roof-storage
    source: {section: "2.6.3", item: B}
    title: {es: Depósito común en la azotea, en: Shared store on the roof}
    summary:
      es: El edificio se surte de un solo depósito común en su parte alta, que puede formarse con varios tinacos.
      en: A single common store on the roof supplies the building; several tanks may form it.
    force: must
    check: declared
    for_each: building
    when: building.supply != "hydropneumatic"
    scope: {es: Un hidroneumático sustituye a los tinacos., en: A hydropneumatic system replaces the roof tanks.}
    doubts: [ntc-roof-storage]
    require: building.supply != "direct" and declared()
    examples:
      - given: {building.supply: [roof_tanks, direct, hydropneumatic], declared: yes}
        expect: [passed, failed, not_applicable]

  - id: ntc-2.6.3-storage-sealed-covers
    source: {section: "2.6.3", item: B}
    title: {es: Tapas de los depósitos, en: Covers of water stores}
    summary:
      es: Todos los depósitos, incluidos los tinacos, tienen tapa de cierre hermético.
      en: Every water store, roof tanks included, has an airtight cover.
    force: must
    check: declared
    for_each: building

  - id: ntc-2.6.3-roof-tank-outlet-fittings
    source: {section: "2.6.3", item: B}
    title: {es: Salida de los tinacos, en: Roof tank outlets}
    summary:
      es: >-
        Cada tinaco tiene, en este orden, un desagüe para lavado antes del codo, una válvula de control y un jarro
        de aire al iniciar la bajada.
      en: >-
        Each roof tank has, in this order, a wash-out ahead of the elbow, a control valve and an air vent at the top
        of the downpipe.
    force: must
    check: declared
    for_each: building
    when: building.has_roof_tanks
    scope: {es: El edificio no se abastece con tinacos., en: The building is not fed from roof tanks.}

  - id: ntc-2.6.3-air-vent-height
    source: {section: "2.6.3", item: B}
    title: {es: Altura del jarro de aire, en: Height of the air vent}
    summary:
      es: El jarro de aire sobrepasa el nivel máximo del agua en el tinaco.
      en: The air vent rises above the top water level of the tank.
    force: must
    check: data
    for_each: roof_tank
    when: building.has_roof_tanks
    scope: {es: El edificio no se abastece con tinacos., en: The building is not fed from roof tanks.}
    require: roof_tank.vent_level > roof_tank.top_water_level
    given: {roof_tank.top_water_level: 21.5 m}
    examples:
      - {given: {roof_tank.vent_level: [21.6 m, 21.5 m, null]}, expect: [passed, failed, missing_data]}

  - id: ntc-2.6.3-roof-tank-height
    source: {section: "2.6.3", item: B}
    title: {es: Altura de los tinacos, en: Height of roof tanks}
    summary:
      es: La base del tinaco queda al menos 2 m arriba del mueble más alto.
      en: The base of the tank is at least 2 m above the highest fixture.
    force: must
    check: data
    for_each: roof_tank
    when: building.has_roof_tanks and (not pumped or undecided("ntc-mixed-supply"))
    scope: {es: El edificio no se abastece con tinacos., en: The building is not fed from roof tanks.}
    doubts: [ntc-roof-tank-height]
    require: height >= minimum
    with: {minimum: 2 m}
    let:
      pumped: given(building.inlets) and count(building.inlets) > 0 or given(building.supply) and building.supply == "mixed"
      height:
        formula: roof_tank.base_level - max(f.level for f in building.fixtures)
        label: {es: altura sobre el mueble más alto, en: height above the highest fixture}
    given: {building.fixtures: [{level: 2 m}, {level: 14 m}]}
    examples:
      - {given: {roof_tank.base_level: [16 m, 15.95 m, null]}, expect: [passed, failed, missing_data]}
      - {given: {roof_tank.base_level: 15 m, building.supply: [mixed, roof_tanks]}, expect: [ambiguous, failed]}
      - {given: {roof_tank.base_level: 15 m, building.inlets: [{node: H}]}, expect: ambiguous}
      - {given: {roof_tank.base_level: 15 m, building.inlets: []}, expect: failed}

  - id: ntc-2.6.3-roof-tank-material
    source: {section: "2.6.3", item: B}
    title: {es: Material de los tinacos, en: Roof tank material}
    summary:
      es: Los tinacos son de un material que no daña la salud.
      en: Roof tanks are made of a material harmless to health.
    force: must
    check: declared
    for_each: building
    when: building.has_roof_tanks
    scope: {es: El edificio no se abastece con tinacos., en: The building is not fed from roof tanks.}

  - id: ntc-2.6.3-roof-pipe-clearance
    source: {section: "2.6.3", item: B}
    title: {es: Altura de la salida del tinaco, en: Height of the tank outlet}
    summary:
      es: La tubería de salida corre al menos 30 cm sobre la azotea, para recoger el agua de lavado en un recipiente.
      en: The outlet pipe runs at least 30 cm above the roof, so that wash water can be caught in a container.
    force: must
    check: data
    for_each: roof_tank
    when: building.has_roof_tanks
    scope: {es: El edificio no se abastece con tinacos., en: The building is not fed from roof tanks.}
    doubts: [ntc-exact-or-minimum]
    require: roof_tank.outlet_height >= minimum
    with: {minimum: 30 cm}
    examples:
      - {given: {roof_tank.outlet_height: [30 cm, 29 cm, null]}, expect: [passed, failed, missing_data]}

  - id: ntc-2.6.5-standby-hydropneumatic
    source: {section: "2.6.5"}
    title: {es: Hidroneumático de respaldo, en: Standby hydropneumatic set}
    summary:
      es: Un sistema hidroneumático tiene al menos dos equipos, para emergencia o uso alternado.
      en: A hydropneumatic system has at least two sets, for emergency or alternating duty.
    force: must
    check: data
    for_each: building
    when: building.supply in ["hydropneumatic", "mixed"]
    scope: {es: El edificio no usa hidroneumático., en: The building has no hydropneumatic system.}
    require: building.hydropneumatic_units >= 2
    examples:
      - given:
          building.supply: [hydropneumatic, mixed, hydropneumatic, roof_tanks]
          building.hydropneumatic_units: [2, 1, null, null]
        expect: [passed, failed, missing_data, not_applicable]

doubts:
  ntc-cistern-demand:
    resolution: readings
    es: >-
      Los tres días de 2.6.3 B pueden contarse con las dotaciones mínimas de la Tabla 2-13 o con las del proyecto,
      cuando este adopta unas mayores.
    en: >-
      The three days of 2.6.3 B may be counted at the minimum allowances of Tabla 2-13 or at those of the project,
      where it adopts larger ones.
  ntc-cistern-thickness:
    resolution: readings
    es: >-
      No se dice si el análisis estructural puede justificar menos de 20 cm. Un espesor menor no cumple sin
      análisis, y con él queda a revisión.
    en: >-
      It is not said whether the structural analysis may justify less than 20 cm. A thinner one fails without an
      analysis, and is left for review with one.
  ntc-roof-storage:
    resolution: unusable
    es: >-
      2.6.3 B pide en la azotea una capacidad «equivalente» sin decir a qué, por lo que no se revisa el volumen de
      los tinacos.
    en: >-
      2.6.3 B asks for an "equivalent" capacity on the roof without saying to what, so the volume of the roof tanks
      is not checked.
  ntc-roof-tank-height:
    resolution: correct
    es: >-
      Un tinaco a los 2 m mínimos no da las cargas de la Tabla 2-15; cada requisito se revisa por separado. Ambos se
      miden desde la base del tinaco, es decir, casi vacío.
    en: >-
      A tank at the minimum 2 m cannot give the heads of Tabla 2-15; each requirement is checked on its own. Both
      are measured from the base of the tank, that is, nearly empty.
  ntc-mixed-supply:
    resolution: readings
    es: >-
      2.6.3 B mide los 2 m desde el mueble más alto, sin prever que un equipo de presión surta algunos. En un
      edificio con ambos sistemas, un tinaco más bajo queda a revisión.
    en: >-
      2.6.3 B measures the 2 m from the highest fixture, not foreseeing that a pressure set may feed some. In a
      building with both systems, a lower tank is left for review.
  ntc-building-substitutes:
    resolution: readings
    es: >-
      La norma nombra un producto (cemento tipo V, soldadura No. 50, cobre tipo M, acero cédula 40) sin decir si
      admite otro equivalente o superior. El sustituto queda a revisión.
    en: >-
      The norm names a product (type V cement, No. 50 solder, type M copper, schedule 40 steel) without saying
      whether an equal or better one will do. The substitute is left for review.
  ntc-exact-or-minimum:
    resolution: correct
    es: La norma da una sola medida, sin decir «al menos». Como una mayor sirve igual, se toma como mínima.
    en: The norm gives a single size, without saying "at least". Since a larger one serves as well, it is taken as a minimum.
