# Fixture units, flows, losses and heads in a building.
tables:
  building_fixture_units:
    title: {es: Unidades mueble, en: Fixture units}
    source: {section: "2.6.2", table: "2-14"}
    keys: [choice]
    columns: {total: number, cold: number, hot: number}
    rows:
      - [[trough, drinking_fountain, kitchen_sink, shower, basin_shower, tank_bathroom, tank_toilet_shower], 2, 1.5, 1.5]
      - [[kitchenette, tank_toilet, service_sink], 1, 1, 0]
      - [[valve_bathroom, valve_toilet_shower], 3, 3, 1.5]
      - [valve_toilet_basin, 3, 3, 1]
      - [[tank_toilet_basin, washbasin], 2, 1, 1]
      - [[valve_toilet, valve_urinal], 3, 3, 0]
      - [spring_urinal, 2, 2, 0]
      - [dishwasher, 10, 0, 10]
      - [horizontal_washer, 3, 2, 2]  # Washers are per kg of dry clothes.
      - [washer_extractor, 6, 4, 4]
    doubt: ntc-fixture-units

  building_fixture_heads:
    title: {es: Cargas mínimas de trabajo, en: Minimum working heads}
    source: {section: "2.6.3", item: A, table: "2-15"}
    keys: [choice]
    columns: {diameter: mm, head: mca}
    rows:  # A bathroom group takes the figures of its most demanding fixture.
      - [[valve_toilet, valve_bathroom, valve_toilet_shower, valve_toilet_basin], 32, 10]
      - [[tank_toilet, washbasin, tank_toilet_basin, laundry_tub, service_sink, kitchen_sink], 13, 3]
      - [valve_urinal, 25, 10]
      - [spring_urinal, 13, 5]
      - [[shower, basin_shower, tank_bathroom, tank_toilet_shower], 13, 10]
      - [hose_outlet, 19, 17]
      - [dishwasher, 13, 14]
    doubt: ntc-fixture-table

values:
  fixture.is_unlisted:
    label: {es: mueble no tabulado, en: unlisted fixture}
    formula: fixture.kind in ["laundry_tub", "bathtub", "hose_outlet", "other"]
    examples:
      - {given: {fixture.kind: [bathtub, shower]}, expect: [yes, no]}

  fixture.multiplier:
    label: {es: piezas o kilogramos de ropa seca, en: pieces or kilograms of dry clothes}
    formula: pieces * number(fixture.load, "kg") if fixture.kind in ["horizontal_washer", "washer_extractor"] else pieces
    let: {pieces: "first(fixture.count, 1)"}
    assumes:
      when: not given(fixture.count)
      es: Un mueble sin cantidad es una sola pieza.
      en: A fixture with no count is a single piece.
    examples:
      - given: {fixture.kind: [shower, shower, horizontal_washer], fixture.count: [null, 4, 2], fixture.load: 8 kg}
        expect: [1, 4, 16]

  fixture.mixes:
    label: {es: recibe agua fría y caliente, en: takes cold and hot water}
    formula: >-
      given(fixture.hot_node) or fixture.hot_water and not cold_only if fixture.kind != "dishwasher" else False
    let:
      cold_only: >-
        fixture.kind == "hose_outlet" or not fixture.is_unlisted and building_fixture_units[fixture.kind].hot == 0
    examples:
      - given:
          fixture.kind: [washbasin, washbasin, washbasin, tank_toilet, hose_outlet, dishwasher, bathtub]
          fixture.hot_water: [yes, no, null, null, null, yes, yes]
        expect: [yes, no, unknown, no, no, no, yes]

  fixture.cold_units:
    label: {es: unidades mueble de agua fría, en: cold fixture units}
    # What is taken at the fixture's own node: a dishwasher has only that one, although it is hot.
    formula: fixture.multiplier * (fixture.units if fixture.is_unlisted else listed)
    let:
      cold: building_fixture_units[fixture.kind].cold
      total: building_fixture_units[fixture.kind].total
      listed: >-
        building_fixture_units[fixture.kind].hot if fixture.kind == "dishwasher"
        else cold if fixture.mixes else either(total, cold, "ntc-cold-only-fixtures")
    clause: ntc-2.6.2-fixture-units
    assumes:
      when: fixture.is_unlisted and given(fixture.units)
      es: Los muebles que la Tabla 2-14 no incluye llevan las unidades mueble que les da el proyecto.
      en: Fixtures that Tabla 2-14 does not list take the fixture units that the project gives them.
    given: {fixture.load: 1 kg, fixture.hot_water: yes}
    examples:
      - {given: {fixture.kind: [washbasin, shower, tank_toilet], fixture.hot_water: no}, expect: [1..2, 1.5..2, 1]}
      - given:
          fixture.kind: &listed [shower, tank_toilet, valve_bathroom, valve_toilet_basin, washbasin, valve_toilet,
                                 spring_urinal, dishwasher, horizontal_washer, washer_extractor]
        expect: [1.5, 1, 3, 3, 1, 3, 2, 10, 2, 4]
      - {given: {fixture.kind: laundry_tub, fixture.count: 3, fixture.units: [2, null]}, expect: [6, unknown]}

  fixture.full_cold_units:
    label: {es: unidades mueble de agua fría con la lectura mayor, en: cold fixture units on the larger reading}
    formula: fixture.cold_units if fixture.mixes else fixture.total_units
    clause: ntc-2.6.2-fixture-units
    examples:
      - {given: {fixture.kind: washbasin, fixture.hot_water: [yes, no]}, expect: [1, 2]}

  fixture.hot_units:
    label: {es: unidades mueble de agua caliente, en: hot fixture units}
    formula: >-
      fixture.multiplier * (fixture.units if fixture.is_unlisted else building_fixture_units[fixture.kind].hot)
      if fixture.mixes else 0
    clause: ntc-2.6.2-fixture-units
    given: {fixture.load: 1 kg, fixture.hot_water: yes}
    examples:
      - {given: {fixture.kind: *listed}, expect: [1.5, 0, 1.5, 1, 1, 0, 0, 0, 2, 4]}
      - {given: {fixture.kind: shower, fixture.hot_water: [no, null]}, expect: [0, 0..1.5]}

  fixture.total_units:
    label: {es: unidades mueble totales, en: total fixture units}
    formula: >-
      fixture.multiplier * (fixture.units if fixture.is_unlisted else building_fixture_units[fixture.kind].total)
    clause: ntc-2.6.2-fixture-units
    given: {fixture.load: 1 kg}
    examples:
      - {given: {fixture.kind: *listed}, expect: [2, 1, 3, 3, 2, 3, 2, 10, 3, 6]}

  building_pipe.norm_manning_n:
    label: {es: n de Manning de la norma, en: the norm's Manning n}
    formula: >-
      pressure_pipe_roughness_guide[building_pipe.material] if building_pipe.material == "hdpe"
      else pressure_pipe_roughness[building_pipe.material, "new"]
    examples:
      - {given: {building_pipe.material: [galvanized_steel, hdpe, copper]}, expect: [0.014, 0.009, unknown]}

  building_pipe.loss_per_n2:
    label: {es: pérdida entre n², en: loss over n²}
    formula: quantity(manning_constant * number(length, "m") * number(building_pipe.flow, "m3/s") ** 2 / bore ** (16 / 3), "m")
    let:
      length: building_pipe.length + max(building_pipe.equivalent_length, 0)
      bore: number(building_pipe.bore, "m")
    unit: m
    clause: ntc-2.6.3-friction-loss
    examples:
      - given: {building_pipe.length: 8 m, building_pipe.equivalent_length: 2 m, building_pipe.flow: 1 L/s, building_pipe.inner_diameter: 25 mm}
        expect: 36050 m

  building_pipe.loss:
    label: {es: pérdida de carga, en: head loss}
    formula: building_pipe.loss_per_n2 * n ** 2
    let:
      own: building_pipe.manning_n
      listed: given(building_pipe.norm_manning_n) or not given(building_pipe.material)
      least: building_pipe.norm_manning_n if listed else pressure_pipe_roughness["pvc", "new"]
      n: either(own, max(own, least), "ntc-building-roughness") if given(own) or not listed else least
    unit: m
    clause: ntc-2.6.3-friction-loss
    assumes:
      when: given(building_pipe.material) and not given(building_pipe.norm_manning_n) and given(building_pipe.manning_n)
      es: La norma no da la n de Manning del cobre ni de otros materiales de edificios; se usa la del proyecto.
      en: The norm gives no Manning n for copper and some other building materials; the project's is used.
    given: {building_pipe.loss_per_n2: 10000 m}
    examples:
      - given:
          building_pipe.material: [galvanized_steel, galvanized_steel, galvanized_steel, copper, copper, copper, null]
          building_pipe.manning_n: [null, 0.015, 0.010, 0.010, 0.005, null, 0.010]
        expect: [1.96 m, 2.25 m, 1..1.96 m, 1 m, 0.25..0.81 m, unknown, unknown]

  building_pipe.velocity:
    label: {es: velocidad, en: velocity}
    formula: building_pipe.flow / (pi * building_pipe.bore ** 2 / 4)
    unit: m/s
    examples:
      - {given: {building_pipe.flow: 1 L/s, building_pipe.inner_diameter: 25 mm}, expect: 2.037 m/s}

  fixture.pressure:
    label: {es: carga disponible en el mueble, en: head available at the fixture}
    formula: pressure(fixture.head - fixture.level)
    unit: mca
    clause: ntc-2.6.3-fixture-min-pressure
    examples:
      - {given: {fixture.head: 18 m, fixture.level: 5.5 m}, expect: 12.5 mca}

rules:
  - id: ntc-2.6.2-fixture-units
    source: {section: "2.6.2", table: "2-14"}
    title: {es: Unidades mueble por tramo, en: Fixture units of each pipe}
    summary:
      es: Cada tramo se calcula con las unidades mueble de la Tabla 2-14, acumuladas desde el mueble más lejano.
      en: Each pipe is sized on the fixture units of Tabla 2-14, accumulated from the farthest fixture.
    force: method
    check: computed
    for_each: building_pipe
    require: >-
      same and lost("ntc-fixture-units") if building_pipe.feeds_unlisted and given(building_pipe.stated_units) else same
    let:
      # The larger reading is safe under both, so it passes.
      full: agrees(building_pipe.stated_units, building_pipe.full_units)
      same: >-
        full or agrees(building_pipe.stated_units, building_pipe.units) if given(building_pipe.stated_units) else full
    doubts: [ntc-fixture-units, ntc-cold-only-fixtures]
    examples:
      - given:
          building_pipe.units: [12.5, 12.5, 12.5, null, 12.5]
          building_pipe.full_units: [12.5, 12.5, 12.5, null, 12.5]
          building_pipe.feeds_unlisted: [no, no, no, no, yes]
          building_pipe.stated_units: [12.5, 11, null, 12.5, 12.5]
        expect: [passed, failed, not_applicable, missing_data, not_computable]

  - id: ntc-2.6.2-hunter-flow
    source: {section: "2.6.2"}
    title: {es: Gastos por el método de Hunter, en: Flows by Hunter's method}
    summary:
      es: Las unidades mueble se convierten en gastos con la curva de Hunter actualizada para muebles ahorradores.
      en: Fixture units are turned into flows with the Hunter curve as updated for water-saving fixtures.
    force: method
    check: declared
    for_each: building
    doubts: [ntc-external-references]

  - id: ntc-2.6.3-min-velocity
    source:
      section: "2.6.3"
      also: [{section: "2.3.3", item: F}, {section: "2.5.1", item: E}]
    title: {es: Velocidad mínima en el edificio, en: Minimum velocity in the building}
    summary:
      es: Con el gasto de diseño, el agua alcanza la velocidad que evita el azolve, 0.30 o 0.5 m/s según se lea.
      en: At the design flow, water reaches the velocity that prevents silting, 0.30 or 0.5 m/s depending on the reading.
    force: must
    check: computed
    for_each: building_pipe
    when: building_pipe.units > 0
    scope: {es: Ningún tramo alimenta muebles., en: No pipe feeds any fixture.}
    require: building_pipe.velocity >= minimum
    readings:
      - {label: {es: La mínima de las redes, en: The minimum of networks}, with: {minimum: 0.30 m/s}}
      - {label: {es: La mínima de las conducciones, en: The minimum of conduction lines}, with: {minimum: 0.5 m/s}}
    doubts: [ntc-building-min-velocity]
    given: {building_pipe.units: 2}
    examples:
      - given: {building_pipe.velocity: [0.5 m/s, 0.49 m/s, 0.3 m/s, 0.29 m/s, null]}
        expect: [passed, ambiguous, ambiguous, failed, missing_data]
      - {given: {building_pipe.units: 0, building_pipe.velocity: 0 m/s}, expect: not_applicable}

  - id: ntc-2.6.3-friction-loss
    source: {section: "2.6.3", item: A}
    title: {es: Pérdidas por Manning, en: Losses by Manning}
    summary:
      es: Las pérdidas de cada tramo se calculan con la fórmula de Manning y el diámetro interior del fabricante.
      en: Each pipe's loss is calculated with Manning's formula and the maker's inner diameter.
    force: method
    check: computed
    for_each: building_pipe
    require: >-
      manning if given(building.friction) and not manning else agrees(building_pipe.stated_loss, ours)
    let:
      manning: building.friction == "manning"
      ours:
        formula: building_pipe.loss_per_n2 * first(building_pipe.manning_n, building_pipe.norm_manning_n) ** 2
        label: {es: pérdida de carga, en: head loss}
        unit: m
    doubts: [ntc-roughness-unlisted]
    given: {building_pipe.loss_per_n2: 10000 m, building_pipe.material: copper}
    examples:
      - given:
          building.friction: [manning, null, manning, hazen_williams, manning]
          building_pipe.manning_n: [0.011, 0.011, 0.011, 0.011, null]
          building_pipe.stated_loss: [1.21 m, 1.10 m, null, 1.21 m, 1.21 m]
        expect: [passed, failed, not_applicable, failed, missing_data]

  - id: ntc-2.6.3-fixture-min-pressure
    source: {section: "2.6.3", item: A, table: "2-15"}
    title: {es: Carga mínima en los muebles, en: Minimum head at fixtures}
    summary:
      es: >-
        Cada mueble tiene su carga de trabajo: 3 mca en inodoros de tanque, lavabos, lavaderos, vertederos y
        fregaderos, 5 en mingitorios de resorte, 10 en regaderas y fluxómetros, 14 en lavadoras de loza y 17 en
        salidas para manguera.
      en: >-
        Each fixture has its working head: 3 m at tank toilets, washbasins, laundry tubs and sinks, 5 at spring-tap
        urinals, 10 at showers and flush valves, 14 at dishwashers and 17 at hose outlets.
    force: must
    check: computed
    for_each: fixture
    require: fixture.pressure >= building_fixture_heads[fixture.kind].head
    doubts: [ntc-fixture-table, ntc-roof-tank-height]
    examples:
      - given:
          fixture.kind: &with_heads [valve_toilet, washbasin, valve_urinal, spring_urinal, shower, hose_outlet, dishwasher]
          fixture.pressure: 17 mca
        expect: passed
        limit: [10 mca, 3 mca, 10 mca, 5 mca, 10 mca, 17 mca, 14 mca]
      - given: {fixture.kind: [tank_bathroom, shower, bathtub], fixture.pressure: [9.9 mca, null, 20 mca]}
        expect: [failed, missing_data, not_computable]

  - id: ntc-2.6.3-fixture-supply-diameter
    source: {section: "2.6.3", item: A, table: "2-15"}
    title: {es: Diámetro de alimentación de los muebles, en: Supply diameter of fixtures}
    summary:
      es: >-
        Las cargas de trabajo suponen alimentaciones de 32 mm en inodoros con fluxómetro, 25 mm en mingitorios con
        fluxómetro, 19 mm en salidas para manguera y 13 mm en los demás.
      en: >-
        The working heads suppose supplies of 32 mm for flush-valve toilets, 25 mm for flush-valve urinals, 19 mm
        for hose outlets and 13 mm for the rest.
    force: method
    check: data
    for_each: fixture
    require: fixture.supply_diameter >= building_fixture_heads[fixture.kind].diameter or undecided("ntc-fixture-table")
    doubts: [ntc-fixture-table]
    examples:
      - given: {fixture.kind: *with_heads, fixture.supply_diameter: 1 1/4 in}
        expect: passed
        limit: [32 mm, 13 mm, 25 mm, 13 mm, 13 mm, 19 mm, 13 mm]
      - given: {fixture.kind: [shower, valve_toilet, shower], fixture.supply_diameter: [1/2 in, 25 mm, null]}
        expect: [passed, ambiguous, missing_data]

  - id: ntc-2.6.3-critical-fixture-path
    source: {section: "2.6.3", item: A}
    title: {es: Cálculo desde el mueble más desfavorable, en: Calculation from the least favourable fixture}
    summary:
      es: >-
        La memoria parte del mueble más desfavorable por altura y distancia, suma las pérdidas de tubos, válvulas y
        conexiones, y empieza por el agua caliente si la hay.
      en: >-
        The calculation starts at the fixture worst placed by height and distance, adds pipe, valve and fitting
        losses, and takes the hot water first if there is any.
    force: method
    check: declared
    for_each: building

  - id: ntc-2.6.3-equivalent-length-losses
    source: {section: "2.6.3", item: A}
    title: {es: Longitudes equivalentes, en: Equivalent lengths}
    summary:
      es: Las pérdidas en válvulas y conexiones usan las longitudes equivalentes de las tablas 6.7 a 6.9 de la referencia 29.
      en: Valve and fitting losses use the equivalent lengths of tables 6.7 to 6.9 of reference 29.
    force: method
    check: declared
    for_each: building
    doubts: [ntc-external-references]

doubts:
  ntc-fixture-units:
    resolution: correct
    es: >-
      En la Tabla 2-14 el agua fría y la caliente suman más que el total, como es normal en el método de Hunter:
      se usa una columna a la vez. Las celdas vacías valen cero, y un mueble no tabulado queda a revisión.
    en: >-
      In Tabla 2-14 cold plus hot exceeds the total, as is normal in Hunter's method: one column is used at a
      time. Blank cells are zero, and an unlisted fixture is left for review.
  ntc-cold-only-fixtures:
    resolution: readings
    es: >-
      La Tabla 2-14 no dice qué columna lleva un lavabo, regadera o fregadero sin agua caliente: la de agua fría o,
      porque todo su gasto llega por un tubo, la total. Las cargas deben cumplirse con ambas; una memoria con la
      total cumple, y una con la de agua fría queda a revisión.
    en: >-
      Tabla 2-14 does not say which column a washbasin, shower or sink with no hot water takes: the cold one or,
      since all its flow comes through one pipe, the total. Heads must hold with both; a calculation with the
      total passes, and one with the cold column is left for review.
  ntc-fixture-table:
    resolution: readings
    es: >-
      Las cargas de la Tabla 2-15 son mínimas, pero sus diámetros pueden ser solo de referencia: uno menor queda
      a revisión, igual que un mueble no tabulado.
    en: >-
      The heads of Tabla 2-15 are minimums, but its diameters may be only for reference: a smaller one is left
      for review, as is an unlisted fixture.
  ntc-building-min-velocity:
    resolution: readings
    es: 2.6.3 pide la velocidad mínima sin dar cifra; puede ser la de redes (0.30 m/s) o la de conducciones (0.5 m/s).
    en: 2.6.3 asks for the minimum velocity with no figure; it may be that of networks (0.30 m/s) or of lines (0.5 m/s).
  ntc-building-roughness:
    resolution: readings
    es: >-
      La n del proyecto es menor que la de la Tabla 2-2 para ese material, o que la menor de la tabla si no lo
      incluye. El resultado tiene que sostenerse con ambas.
    en: >-
      The project's n is below that of Tabla 2-2 for the material, or below the table's smoothest if it is not
      listed. The verdict has to hold with both.
