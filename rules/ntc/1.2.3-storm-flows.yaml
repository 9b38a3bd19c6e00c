rules:
  - id: ntc-1.2.3-rational-flow
    source: {section: "1.2.3", item: A}
    title: {es: Gasto pluvial de diseño, en: Storm design flow}
    summary:
      es: El gasto pluvial, en L/s, es 2.778·C·I·A, con la intensidad en mm/h y el área en hectáreas.
      en: The storm flow, in L/s, is 2.778·C·I·A, with the intensity in mm/h and the area in hectares.
    force: method
    check: computed
    for_each: storm
    require: agrees(storm.stated_peak_flow, storm.peak_flow)
    given: &plots
      storm.catchments: [{area: 3 ha, runoff_coefficient: 0.8}, {area: 1 ha, runoff_coefficient: 0.2}]
    examples:
      - given: {storm.intensity: 50 mm/h, storm.stated_peak_flow: [361 L/s, 355 L/s, null]}
        expect: [passed, failed, not_applicable]
      - {given: {storm.stated_peak_flow: 361 L/s}, expect: missing_data}

  - id: ntc-1.2.3-weighted-runoff-coefficient
    source: {section: "1.2.3", item: B}
    title: {es: Coeficiente de escurrimiento ponderado, en: Weighted runoff coefficient}
    summary:
      es: El coeficiente del proyecto es el promedio de los de cada superficie, ponderado por su área.
      en: The project's coefficient is the mean of those of each surface, weighted by area.
    force: method
    check: computed
    for_each: storm
    require: agrees(storm.stated_runoff_coefficient, storm.runoff_coefficient)
    given: *plots
    examples:
      - given: {storm.stated_runoff_coefficient: [0.65, "0.50", null]}  # 0.50 is the plain mean.
        expect: [passed, failed, not_applicable]

  - id: ntc-1.2.3-runoff-coefficient-range
    source: {section: "1.2.3", item: B, table: "1-5"}
    title: {es: Coeficiente de escurrimiento de cada superficie, en: Runoff coefficient of each surface}
    summary:
      es: El coeficiente de cada superficie está dentro de los valores usuales de la Tabla 1-5.
      en: Each surface's coefficient lies within the usual values of Tabla 1-5.
    force: should
    check: data
    for_each: storm_catchment
    when: storm_catchment.surface != "other"
    scope: {es: Solo aplica a las superficies de la tabla., en: It applies only to the table's surfaces.}
    require: storm_catchment.least_coefficient <= storm_catchment.runoff_coefficient <= storm_catchment.greatest_coefficient
    doubts: [ntc-runoff-table]
    examples:
      - given: {storm_catchment.surface: asphalt, storm_catchment.runoff_coefficient: [0.7, 0.95, 0.69, 0.96, null]}
        expect: [passed, passed, recommendation, recommendation, missing_data]
      - given:
          storm_catchment.surface: clay_grassland
          storm_catchment.slope: [1.95 %, 2 %, 2 %, 2.05 %]
          storm_catchment.runoff_coefficient: [0.22, 0.22, 0.13, 0.13]
        expect: [recommendation, passed, passed, recommendation]
      - {given: {storm_catchment.surface: other}, expect: not_applicable}

  - id: ntc-1.2.3-rainfall-station
    source: {section: "1.2.3", item: C}
    title: {es: Origen de la intensidad de lluvia, en: Source of the rain intensity}
    summary:
      es: La intensidad sale de la estación con pluviógrafo más cercana, o se usó la fórmula porque no la hay.
      en: The intensity comes from the nearest recording rain station, or the formula was used because there is none.
    force: must
    check: declared
    for_each: storm

  - id: ntc-1.2.3-rain-intensity
    source: {section: "1.2.3", item: C}
    title: {es: Intensidad de lluvia sin pluviógrafo, en: Rain intensity without a recording gauge}
    summary:
      es: Sin estación, la intensidad en mm/h es 60·hp/tc, con la altura de lluvia en mm y el tiempo en minutos.
      en: With no station, the intensity in mm/h is 60·hp/tc, with the rain depth in mm and the time in minutes.
    force: method
    check: computed
    for_each: storm
    when: not given(storm.station)
    scope:
      es: No aplica si la intensidad sale de una estación con pluviógrafo.
      en: It does not apply where the intensity comes from a recording station.
    let:
      adopted: agrees(first(storm.intensity, storm.curve_intensity), storm.formula_intensity)
      right: adopted and agrees(storm.stated_intensity, storm.formula_intensity)
    require: right if storm.lasts_concentration_time else right and undecided("ntc-storm-duration")
    doubts: [ntc-storm-duration]
    given: {storm.rain_depth: 30 mm, storm.concentration_time: 20 min}
    examples:
      - given: {storm.stated_intensity: [90 mm/h, 88 mm/h, null]}
        expect: [passed, failed, not_applicable]
      - {given: {storm.intensity: [90 mm/h, 30 mm/h]}, expect: [passed, failed]}
      - {given: {storm.stated_intensity: 90 mm/h, storm.duration: [20 min, 60 min]}, expect: [passed, ambiguous]}
      - {given: {storm.intensity: 90 mm/h, storm.rain_depth: null}, expect: missing_data}
      - {given: {storm.intensity: 30 mm/h, storm.station: Estación 1}, expect: not_applicable}

  - id: ntc-1.2.3-design-storm
    source: {section: "1.2.3", item: C}
    title: {es: Tormenta de diseño, en: Design storm}
    summary:
      es: El periodo de retorno, la duración y la altura de lluvia son los que la Ref. 25 da para la zona del proyecto.
      en: The return period, the duration and the rain depth are those that Ref. 25 gives for the project's zone.
    force: must
    check: judgement
    for_each: storm
    doubts: [ntc-storm-duration, ntc-missing-references]

  - id: ntc-1.2.3-concentration-time
    source: {section: "1.2.3", item: D}
    title: {es: Tiempo de concentración, en: Time of concentration}
    summary:
      es: El tiempo de concentración, en minutos, es 0.0207·L^1.155/H^0.385, con el recorrido y el desnivel en metros.
      en: The time of concentration, in minutes, is 0.0207·L^1.155/H^0.385, with the path and its drop in metres.
    force: method
    check: computed
    for_each: storm
    require: agrees(storm.stated_concentration_time, storm.concentration_time)
    doubts: [ntc-concentration-time]
    given: {storm.flow_length: 1000 m, storm.drop: 10 m}
    examples:
      - given: {storm.stated_concentration_time: [24.9 min, 23.4 min, null]}
        expect: [passed, failed, not_applicable]
      - given: {storm.stated_concentration_time: 24.9 min, storm.drop: [0 m, -1 m, null]}
        expect: [not_computable, not_computable, missing_data]

values:
  storm_catchment.least_coefficient:
    label: {es: menor coeficiente de la Tabla 1-5, en: least coefficient of Tabla 1-5}
    formula: runoff_least[storm_catchment.surface, storm_catchment.slope]
    clause: ntc-1.2.3-runoff-coefficient-range
    given: {storm_catchment.slope: [1.95 %, 2 %, 2.05 %, 6.9 %, 7 %, 7.1 %]}
    examples:
      - {given: {storm_catchment.surface: sandy_grassland}, expect: [0.05, 0.05, 0.1, 0.1, 0.1, 0.15]}
      - {given: {storm_catchment.surface: clay_grassland}, expect: [0.13, 0.13, 0.18, 0.18, 0.18, 0.25]}
  storm_catchment.greatest_coefficient:
    label: {es: mayor coeficiente de la Tabla 1-5, en: greatest coefficient of Tabla 1-5}
    formula: runoff_greatest[storm_catchment.surface, storm_catchment.slope]
    clause: ntc-1.2.3-runoff-coefficient-range
    given: {storm_catchment.slope: [1.95 %, 2 %, 2.05 %, 6.9 %, 7 %, 7.1 %]}
    examples:
      - {given: {storm_catchment.surface: sandy_grassland}, expect: [0.1, 0.15, 0.15, 0.15, 0.2, 0.2]}
      - {given: {storm_catchment.surface: clay_grassland}, expect: [0.17, 0.22, 0.22, 0.22, 0.35, 0.35]}
  storm_catchment.design_coefficient:
    label: {es: coeficiente de cálculo, en: coefficient used}
    formula: own if given(own) else min(max(own, least), greatest)
    let:
      own: storm_catchment.runoff_coefficient
      listed: given(storm_catchment.surface) and storm_catchment.surface != "other"
      least: storm_catchment.least_coefficient if listed else 0
      greatest: storm_catchment.greatest_coefficient if listed else 1
    clause: ntc-1.2.3-runoff-coefficient-range
    examples:
      - {given: {storm_catchment.runoff_coefficient: [0.6, null]}, expect: [0.6, 0..1]}
      - given:
          storm_catchment.surface: [commercial, neighbourhood_commercial, single_family, spaced_multifamily,
            compact_multifamily, semi_urban, houses, spaced_industrial, compact_industrial, park, playground,
            railway_yard, suburban, asphalt, concrete, pavers, parking, roof]
        expect: [0.75..0.95, 0.5..0.7, 0.3..0.5, 0.4..0.5, 0.6..0.75, 0.25..0.4, 0.5..0.7, 0.5..0.8, 0.6..0.9,
          0.1..0.25, 0.2..0.35, 0.2..0.4, 0.1..0.3, 0.7..0.95, 0.8..0.95, 0.7..0.85, 0.75..0.85, 0.75..0.95]
  storm.area:
    label: {es: área de captación, en: catchment area}
    formula: sum(c.area for c in storm.catchments)
    unit: ha
  storm.effective_area:
    label: {es: área por coeficiente de escurrimiento, en: area times runoff coefficient}
    formula: sum(c.design_coefficient * c.area for c in storm.catchments)
    unit: ha
  storm.runoff_coefficient:
    label: {es: coeficiente de escurrimiento ponderado, en: weighted runoff coefficient}
    formula: storm.effective_area / storm.area
    clause: ntc-1.2.3-weighted-runoff-coefficient
  storm.concentration_time:
    label: {es: tiempo de concentración, en: time of concentration}
    formula: &time quantity(0.0207 * number(run, "m") ** 1.155 / number(fall, "m") ** 0.385, "min")
    let:
      run: storm.flow_length if given(storm.flow_length) else first(storm.flow_length, storm.longest_path)
      fall: storm.drop if given(storm.flow_length) else first(storm.drop, storm.longest_path_drop)
    unit: min
    clause: ntc-1.2.3-concentration-time
    examples:
      - {given: {storm.flow_length: 1000 m, storm.drop: 10 m}, expect: 24.89 min}
  storm_reach.concentration_time:
    label: {es: tiempo de concentración, en: time of concentration}
    formula: *time
    let: {run: storm_reach.flow_length, fall: storm_reach.drop}
    unit: min
    clause: ntc-1.2.3-concentration-time
    examples:
      - {given: {storm_reach.flow_length: 1000 m, storm_reach.drop: 10 m}, expect: 24.89 min}
  infiltration_well.concentration_time:
    label: {es: tiempo de concentración, en: time of concentration}
    formula: *time
    let: {run: infiltration_well.flow_length, fall: infiltration_well.drop}
    unit: min
    clause: ntc-1.2.3-concentration-time
    examples:
      - {given: {infiltration_well.flow_length: 1000 m, infiltration_well.drop: 10 m}, expect: 24.89 min}
  storm.formula_intensity:
    label: {es: intensidad por la fórmula, en: intensity by the formula}
    formula: storm.rain_depth / storm.concentration_time
    unit: mm/h
    clause: ntc-1.2.3-rain-intensity
  storm.lasts_concentration_time:
    label: {es: la tormenta dura el tiempo de concentración, en: the storm lasts the time of concentration}
    formula: not given(storm.duration) or agrees(storm.duration, storm.concentration_time)
  storm.design_intensity:
    label: {es: intensidad de diseño, en: design intensity}
    formula: storm.curve_intensity if given(storm.curve_intensity) else first(storm.intensity, calculated)
    let:
      calculated: >-
        storm.formula_intensity if storm.lasts_concentration_time
        else either(storm.formula_intensity, storm.rain_depth / storm.duration, "ntc-storm-duration")
    unit: mm/h
    clause: ntc-1.2.3-rain-intensity
    examples:
      - given: {storm.rain_depth: 30 mm, storm.concentration_time: 10 min, storm.duration: [null, 10 min, 60 min]}
        expect: [180 mm/h, 180 mm/h, 30..180 mm/h]
  storm_reach.intensity:
    label: {es: intensidad de diseño, en: design intensity}
    formula: storm_reach.curve_intensity if given(storm.curve_intensity) else storm.design_intensity
    unit: mm/h
    assumes:
      when: not given(storm.curve_intensity) and given(storm.design_intensity)
      es: Sin curva de lluvia, todos los tramos pluviales se revisan con la intensidad del proyecto.
      en: With no rain curve, every storm reach is checked with the project's intensity.
  storm.peak_flow:
    label: {es: gasto pluvial, en: storm flow}
    formula: rational_factor * storm.design_intensity * storm.effective_area
    unit: L/s
    clause: ntc-1.2.3-rational-flow
    examples:
      - {given: {storm.intensity: 100 mm/h, storm.effective_area: 10 ha}, expect: 2778 L/s}
  storm_reach.rational_flow:
    label: {es: gasto por el método racional, en: rational-method flow}
    formula: rational_factor * storm_reach.intensity * storm_reach.effective_area
    unit: L/s
    clause: ntc-1.2.3-rational-flow
    examples:
      - {given: {storm.intensity: 100 mm/h, storm_reach.effective_area: 1 ha}, expect: 277.8 L/s}

constants:
  rational_factor:
    label: {es: constante de la fórmula racional, en: constant of the rational formula}
    value: 2.778 L*h/s/mm/ha
    source: {section: "1.2.3", item: A}

tables:
  # On a slope that two bands share, either band will do: so the least coefficients take it with the flatter
  # band and the greatest with the steeper.
  runoff_least:
    title: {es: Coeficiente de escurrimiento mínimo, en: Least runoff coefficient}
    source: {section: "1.2.3", table: "1-5"}
    keys: [choice, "%"]
    columns: {c: number}
    rows:
      - [commercial, any, 0.75]
      - [neighbourhood_commercial, any, 0.50]
      - [single_family, any, 0.30]
      - [spaced_multifamily, any, 0.40]
      - [compact_multifamily, any, 0.60]
      - [semi_urban, any, 0.25]
      - [houses, any, 0.50]
      - [spaced_industrial, any, 0.50]
      - [compact_industrial, any, 0.60]
      - [park, any, 0.10]
      - [playground, any, 0.20]
      - [railway_yard, any, 0.20]
      - [suburban, any, 0.10]
      - [asphalt, any, 0.70]
      - [concrete, any, 0.80]
      - [pavers, any, 0.70]
      - [parking, any, 0.75]
      - [roof, any, 0.75]
      - [sandy_grassland, "<= 2", 0.05]
      - [sandy_grassland, "> 2 <= 7", 0.10]
      - [sandy_grassland, "> 7", 0.15]
      - [clay_grassland, "<= 2", 0.13]
      - [clay_grassland, "> 2 <= 7", 0.18]
      - [clay_grassland, "> 7", 0.25]
    doubt: ntc-runoff-table
  runoff_greatest:
    title: {es: Coeficiente de escurrimiento máximo, en: Greatest runoff coefficient}
    source: {section: "1.2.3", table: "1-5"}
    keys: [choice, "%"]
    columns: {c: number}
    rows:
      - [commercial, any, 0.95]
      - [neighbourhood_commercial, any, 0.70]
      - [single_family, any, 0.50]
      - [spaced_multifamily, any, 0.50]
      - [compact_multifamily, any, 0.75]
      - [semi_urban, any, 0.40]
      - [houses, any, 0.70]
      - [spaced_industrial, any, 0.80]
      - [compact_industrial, any, 0.90]
      - [park, any, 0.25]
      - [playground, any, 0.35]
      - [railway_yard, any, 0.40]
      - [suburban, any, 0.30]
      - [asphalt, any, 0.95]
      - [concrete, any, 0.95]
      - [pavers, any, 0.85]
      - [parking, any, 0.85]
      - [roof, any, 0.95]
      - [sandy_grassland, "< 2", 0.10]
      - [sandy_grassland, ">= 2 < 7", 0.15]
      - [sandy_grassland, ">= 7", 0.20]
      - [clay_grassland, "< 2", 0.17]
      - [clay_grassland, ">= 2 < 7", 0.22]
      - [clay_grassland, ">= 7", 0.35]
    doubt: ntc-runoff-table

doubts:
  ntc-runoff-table:
    resolution: correct
    es: >-
      En la Tabla 1-5, parques, calles y techados quedaron bajo las zonas industriales; se leen como superficies
      aparte. En praderas con pendiente de justo 2 o 7 % vale cualquiera de los dos intervalos vecinos.
    en: >-
      In Tabla 1-5, parks, streets and roofs fall under the industrial heading; they are read as surfaces of
      their own. For grassland sloping exactly 2 or 7 %, either neighbouring band will do.
  ntc-storm-duration:
    resolution: unusable
    es: >-
      La fórmula divide entre el tiempo de concentración la lluvia de una duración que fija la Ref. 25, no
      disponible. Solo da una intensidad real si ambos tiempos son iguales; si no, queda a revisión.
    en: >-
      The formula divides by the time of concentration the rain of a duration set by Ref. 25, which is not
      available. It gives a true intensity only if both times are equal; otherwise it is left for review.
  ntc-concentration-time:
    resolution: correct
    es: >-
      Se conserva el 0.0207 impreso. La fórmula de Kirpich, con los mismos exponentes, da un tiempo 6 % menor,
      del lado seguro. Sin desnivel positivo la fórmula no da resultado.
    en: >-
      The printed 0.0207 is kept. Kirpich's formula, with the same exponents, gives a time 6 % shorter, on the
      safe side. Without a positive drop the formula gives no result.
