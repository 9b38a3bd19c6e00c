# The tables of the calculation record. They decide no verdict.
records:
  ntc-record-demand:
    title: {es: Población y gastos de diseño, en: Population and design flows}
    source: {section: "1.2.1"}
    for_each: demand
    layout: sheet
    columns:
      - {formula: demand.present_population, unit: hab, decimals: 0,
         label: {es: población actual, en: present population}}
      - {formula: demand.design_period, label: {es: periodo de diseño, en: design period}, unit: años, decimals: 0}
      - {formula: demand.design_population, unit: hab, decimals: 0,
         label: {es: población de proyecto, en: design population}}
      - {formula: "first(demand.per_capita, demand.recorded_per_capita, demand.tabulated_allowance)", unit: L/hab/día, decimals: 1,
         label: {es: dotación, en: allowance per head}}
      - {formula: sum(u.flow for u in demand.uses), unit: L/s,
         label: {es: gasto medio de otros usos, en: mean flow of other uses}}
      - {formula: demand.mean_flow, label: {es: "gasto medio diario, Qmed", en: "mean daily flow, Qmed"}, unit: L/s}
      - {formula: demand.max_daily_flow / demand.mean_flow,
         label: {es: "coeficiente de variación diaria, CVd", en: "daily peak coefficient, CVd"}}
      - {formula: demand.max_daily_flow, unit: L/s,
         label: {es: "gasto máximo diario, Qmd", en: "maximum daily flow, Qmd"}}
      - {formula: demand.max_hourly_flow / demand.max_daily_flow,
         label: {es: "coeficiente de variación horaria, CVh", en: "hourly peak coefficient, CVh"}}
      - {formula: demand.max_hourly_flow, unit: L/s,
         label: {es: "gasto máximo horario, Qmh", en: "maximum hourly flow, Qmh"}}
      - {formula: demand.conduction_flow, label: {es: gasto de conducción, en: conduction flow}, unit: L/s}

  ntc-record-uses:
    title: {es: Demanda por giro, en: Demand by use}
    source: {section: "1.2.1"}
    for_each: water_use
    columns:
      - {formula: water_use.kind, label: {es: tipo, en: kind}}
      - {formula: water_use.units, label: {es: unidades, en: units}, decimals: 0}
      - {formula: water_use.shifts, label: {es: turnos, en: shifts}, decimals: 0}
      - {formula: water_use.area, label: {es: superficie, en: area}, unit: m2, decimals: 0}
      - {formula: water_use.flow, label: {es: gasto medio, en: mean flow}, unit: L/s, decimals: 3, totals: [sum]}

  ntc-record-tanks:
    title: {es: Tanques, en: Tanks}
    source: {section: "2.2.2"}
    for_each: tank
    layout: sheet
    when: tank.regulates
    let: {flow: tank.share * demand.max_daily_flow}
    columns:
      - {formula: tank.kind, label: {es: tipo, en: kind}}
      - {formula: tank.floor_level, label: {es: cota de plantilla, en: floor level}, unit: msnm}
      - {formula: tank.water_depth, label: {es: tirante, en: water depth}, unit: m}
      - {formula: tank.hours_per_day, label: {es: suministro al día, en: supply a day}, unit: h, decimals: 1}
      - {formula: flow, label: {es: gasto máximo diario que atiende, en: maximum daily flow served}, unit: L/s}
      - {formula: flow * tank.balance, unit: m3, decimals: 1,
         label: {es: volumen con la ley de la Ciudad de México, en: volume by the Mexico City law}}
      - {formula: flow * tank.small_town_balance, unit: m3, decimals: 1,
         label: {es: volumen con la ley de pequeños núcleos urbanos, en: volume by the small-town law}}
      - {formula: flow * tank.own_balance, unit: m3, decimals: 1,
         label: {es: volumen con la ley medida, en: volume by the measured law}}
      - {formula: tank.volume, unit: m3, decimals: 1,
         label: {es: volumen útil de proyecto, en: useful volume provided}}
      - {formula: tank.emergency_volume, unit: m3, decimals: 1,
         label: {es: volumen de emergencia, en: emergency volume}}

  ntc-record-balance-city:
    title: {es: Balance horario con la ley de la Ciudad de México, en: Hourly balance by the Mexico City law}
    source: {section: "2.2.2"}
    for_each: balance_step
    per: tank
    when: >-
      tank.regulates and not tank.law_is_measured and not (given(tank.demand_law) and tank.demand_law == "small_town")
    let:
      flow: tank.share * demand.max_daily_flow
      excess: balance_step.supply - balance_step.demand
      accumulated: number(balance_step.supplied - balance_step.demanded, "h")
      stored: flow * (balance_step.supplied - balance_step.demanded)
    mass_curve: {demanded: balance_step.demanded, flow: flow}
    note:
      es: Porcentajes del gasto máximo diario. El volumen de regulación es el máximo excedente más el máximo déficit.
      en: Percentages of the maximum daily flow. The regulating volume is the largest surplus plus the largest deficit.
    columns:
      - {formula: balance_step.supply, label: {es: suministro, en: supply}, unit: "%", decimals: 1}
      - {formula: balance_step.demand, label: {es: demanda, en: demand}, unit: "%", decimals: 1}
      - {formula: excess, label: {es: diferencia, en: difference}, unit: "%", decimals: 1}
      - {formula: accumulated, unit: "%", decimals: 1, totals: [max, min],
         label: {es: diferencia acumulada, en: accumulated difference}}
      - {formula: stored, unit: m3, decimals: 1, totals: [max, min],
         label: {es: volumen acumulado, en: accumulated volume}}

  ntc-record-balance-town:
    title: {es: Balance horario con la ley de pequeños núcleos urbanos, en: Hourly balance by the small-town law}
    source: {section: "2.2.2"}
    for_each: balance_step
    per: tank
    when: >-
      tank.regulates and not tank.law_is_measured and not (given(tank.demand_law) and tank.demand_law == "mexico_city")
    let:
      flow: tank.share * demand.max_daily_flow
      excess: balance_step.supply - balance_step.small_town_demand
      accumulated: number(balance_step.supplied - balance_step.small_town_demanded, "h")
      stored: flow * (balance_step.supplied - balance_step.small_town_demanded)
    mass_curve: {demanded: balance_step.small_town_demanded, flow: flow}
    note:
      es: Porcentajes del gasto máximo diario. El volumen de regulación es el máximo excedente más el máximo déficit.
      en: Percentages of the maximum daily flow. The regulating volume is the largest surplus plus the largest deficit.
    columns:
      - {formula: balance_step.supply, label: {es: suministro, en: supply}, unit: "%", decimals: 1}
      - {formula: balance_step.small_town_demand, label: {es: demanda, en: demand}, unit: "%", decimals: 1}
      - {formula: excess, label: {es: diferencia, en: difference}, unit: "%", decimals: 1}
      - {formula: accumulated, unit: "%", decimals: 1, totals: [max, min],
         label: {es: diferencia acumulada, en: accumulated difference}}
      - {formula: stored, unit: m3, decimals: 1, totals: [max, min],
         label: {es: volumen acumulado, en: accumulated volume}}

  ntc-record-balance-measured:
    title: {es: Balance horario con la ley medida, en: Hourly balance by the measured law}
    source: {section: "2.2.2"}
    for_each: balance_step
    per: tank
    when: tank.regulates and given(tank.hourly_demands)
    let:
      flow: tank.share * demand.max_daily_flow
      excess: balance_step.supply - balance_step.own_demand
      accumulated: number(balance_step.supplied - balance_step.own_demanded, "h")
      stored: flow * (balance_step.supplied - balance_step.own_demanded)
    mass_curve: {demanded: balance_step.own_demanded, flow: flow}
    note:
      es: Porcentajes del gasto máximo diario. El volumen de regulación es el máximo excedente más el máximo déficit.
      en: Percentages of the maximum daily flow. The regulating volume is the largest surplus plus the largest deficit.
    columns:
      - {formula: balance_step.supply, label: {es: suministro, en: supply}, unit: "%", decimals: 1}
      - {formula: balance_step.own_demand, label: {es: demanda, en: demand}, unit: "%", decimals: 1}
      - {formula: excess, label: {es: diferencia, en: difference}, unit: "%", decimals: 1}
      - {formula: accumulated, unit: "%", decimals: 1, totals: [max, min],
         label: {es: diferencia acumulada, en: accumulated difference}}
      - {formula: stored, unit: m3, decimals: 1, totals: [max, min],
         label: {es: volumen acumulado, en: accumulated volume}}

  ntc-record-lines:
    title: {es: Líneas de conducción y alimentación, en: Conduction and feeder lines}
    source: {section: "2.3.3"}
    for_each: line
    layout: sheet
    columns:
      - {formula: line.drive, label: {es: funcionamiento, en: drive}}
      - {formula: line.material, label: {es: material, en: material}}
      - {formula: line.pipe_class, label: {es: clase, en: class}}
      - {formula: line.flow, label: {es: "gasto de diseño, Q", en: "design flow, Q"}, unit: L/s}
      - {formula: line.length, label: {es: "longitud, L", en: "length, L"}, unit: m, decimals: 1}
      - {formula: line.diameter, label: {es: diámetro nominal, en: nominal diameter}}
      - {formula: line.bore, label: {es: "diámetro interior, D", en: "bore, D"}, unit: mm, decimals: 1}
      - {formula: line.velocity, label: {es: "velocidad, V", en: "velocity, V"}, unit: m/s}
      - {formula: line.norm_manning_n, label: {es: rugosidad n de la norma, en: the norm's Manning n}, decimals: 3}
      - {formula: line.friction_loss, label: {es: "pérdida por fricción, hf", en: "friction loss, hf"}, unit: m}
      - {formula: line.own_friction_loss, unit: m,
         label: {es: fricción con los coeficientes del proyecto, en: friction with the project's coefficients}}
      - {formula: line.head_loss, label: {es: pérdida total, en: total loss}, unit: m}
      - {formula: line.start_level, label: {es: cota de origen, en: start level}, unit: msnm}
      - {formula: line.end_level, label: {es: cota de entrega, en: delivery level}, unit: msnm}
      - {formula: line.rise, label: {es: desnivel del origen a la entrega, en: rise from source to delivery}, unit: m}
      - {formula: line.pump_head, label: {es: carga de bombeo, en: pump head}, unit: m}
      - {formula: line.end_pressure, label: {es: presión al final, en: pressure at the end}, unit: mca}
      - {formula: line.least_pressure, label: {es: menor presión de trabajo, en: least working pressure}, unit: mca}
      - {formula: line.working_pressure, unit: mca,
         label: {es: mayor presión de trabajo, en: greatest working pressure}}
      - {formula: line.static_pressure, label: {es: mayor presión estática, en: greatest static pressure}, unit: mca}
      - {formula: line.rating, label: {es: presión que admite el tubo, en: pipe's pressure rating}, unit: mca}

  ntc-record-profile:
    title: {es: Perfil hidráulico, en: Hydraulic profile}
    source: {section: "2.3.3"}
    for_each: profile_point
    per: line
    columns:
      - {formula: profile_point.level, label: {es: cota del tubo, en: pipe level}, unit: msnm}
      - {formula: profile_point.grade_level, label: {es: cota piezométrica, en: grade level}, unit: msnm}
      - {formula: profile_point.pressure, unit: mca, totals: [max, min],
         label: {es: carga de trabajo, en: working head}}
      - {formula: profile_point.static_pressure, unit: mca, totals: [max, min],
         label: {es: carga estática, en: static head}}

  ntc-record-pipes:
    title: {es: "Red de distribución: tramos", en: "Distribution network: pipes"}
    source: {section: "2.5.1"}
    for_each: pipe
    note:
      es: Hora de máximo consumo. Un gasto negativo corre del crucero final al inicial.
      en: Peak hour. A negative flow runs from the end junction to the start.
    columns:
      - {formula: pipe.from_node, label: {es: de, en: from}}
      - {formula: pipe.to_node, label: {es: a, en: to}}
      - {formula: pipe.length, label: {es: longitud, en: length}, unit: m, decimals: 1, totals: [sum]}
      - {formula: pipe.diameter, label: {es: diámetro nominal, en: nominal diameter}}
      - {formula: pipe.bore, label: {es: diámetro interior, en: bore}, unit: mm, decimals: 1}
      - {formula: pipe.flow, label: {es: gasto, en: flow}, unit: L/s}
      - {formula: pipe.velocity, label: {es: velocidad, en: velocity}, unit: m/s, totals: [max, min]}
      - {formula: pipe.head_loss, label: {es: pérdida, en: head loss}, unit: m, decimals: 3}
      - {formula: pipe.head_loss / pipe.length, unit: m/km, totals: [max],
         label: {es: pérdida unitaria, en: unit loss}}
      - {formula: pipe.stated_flow, label: {es: gasto según el proyectista, en: designer's flow}, unit: L/s}

  ntc-record-nodes:
    title: {es: "Red de distribución: cruceros", en: "Distribution network: junctions"}
    source: {section: "2.5.1"}
    for_each: node
    note:
      es: "Hora de máximo consumo, con los tanques a nivel de plantilla. La carga estática es sin consumo."
      en: "Peak hour, with tanks at floor level. The static head is with no demand."
    columns:
      - {formula: node.design_demand, label: {es: demanda, en: demand}, unit: L/s, decimals: 3, totals: [sum]}
      - {formula: node.elevation, label: {es: cota de terreno, en: ground level}, unit: m}
      - {formula: node.head, label: {es: cota piezométrica, en: piezometric level}, unit: m}
      - {formula: node.pressure, label: {es: carga disponible, en: available head}, unit: mca, totals: [max, min]}
      - {formula: node.static_pressure, label: {es: carga estática, en: static head}, unit: mca, totals: [max, min]}
      - {formula: node.stated_pressure, label: {es: carga según el proyectista, en: designer's head}, unit: mca}

  ntc-record-loops:
    title: {es: "Red de distribución: cierre de circuitos", en: "Distribution network: loop closure"}
    source: {section: "2.5.1"}
    for_each: loop
    note:
      es: "Suma algebraica de las pérdidas del circuito, con los gastos del proyectista si los declara."
      en: "Algebraic sum of the losses round the loop, with the designer's flows where stated."
    columns:
      - {formula: loop.closure, label: {es: error de cierre, en: closure error}, unit: m, decimals: 3, totals: [max]}

  ntc-record-sewage:
    title: {es: "Aguas residuales: datos de proyecto", en: "Sewage: design data"}
    source: {section: "1.2.2"}
    for_each: sewer
    layout: sheet
    columns:
      - {formula: sewer.design_population, unit: hab, decimals: 0,
         label: {es: población de proyecto, en: design population}}
      - {formula: sewer.design_contribution, label: {es: aportación, en: contribution}, unit: L/hab/día, decimals: 1}
      - {formula: sewer.mean_flow, label: {es: gasto medio, en: mean flow}, unit: L/s}
      - {formula: sewer.min_flow, label: {es: gasto mínimo, en: minimum flow}, unit: L/s}
      - {formula: sewer.peak_factor, label: {es: "coeficiente de Harmon, M", en: "Harmon coefficient, M"}}
      - {formula: sewer.peak_flow, label: {es: gasto máximo instantáneo, en: instantaneous peak flow}, unit: L/s}

  ntc-record-sewer-flows:
    title: {es: "Alcantarillado sanitario: gastos", en: "Sanitary sewer: flows"}
    source: {section: "1.2.2"}
    for_each: sewer_reach
    columns:
      - {formula: sewer_reach.from_node, label: {es: de, en: from}}
      - {formula: sewer_reach.to_node, label: {es: a, en: to}}
      - {formula: sewer_reach.population, unit: hab, decimals: 0, totals: [sum],
         label: {es: población propia, en: own population}}
      - {formula: sewer_reach.served_population, unit: hab, decimals: 0,
         label: {es: población acumulada, en: accumulated population}}
      - {formula: sewer_reach.min_flow, label: {es: gasto mínimo, en: minimum flow}, unit: L/s}
      - {formula: sewer_reach.mean_flow, label: {es: gasto medio, en: mean flow}, unit: L/s}
      - {formula: sewer_reach.peak_factor, label: {es: coeficiente M, en: coefficient M}}
      - {formula: sewer_reach.peak_flow, unit: L/s,
         label: {es: gasto máximo instantáneo, en: instantaneous peak flow}}
      - {formula: sewer_reach.extraordinary_flow, unit: L/s,
         label: {es: gasto máximo extraordinario, en: extraordinary peak flow}}
      - {formula: sewer_reach.design_flow, label: {es: gasto de diseño, en: design flow}, unit: L/s}

  ntc-record-sewer-hydraulics:
    title: {es: "Alcantarillado sanitario: funcionamiento hidráulico", en: "Sanitary sewer: hydraulics"}
    source: {section: "2.5.2"}
    for_each: sewer_reach
    note:
      es: "Flujo uniforme, con la fórmula de Manning."
      en: "Uniform flow, by Manning's formula."
    columns:
      - {formula: sewer_reach.length, label: {es: longitud, en: length}, unit: m, decimals: 1, totals: [sum]}
      - {formula: sewer_reach.start_invert, label: {es: plantilla inicial, en: upstream invert}, unit: m}
      - {formula: sewer_reach.end_invert, label: {es: plantilla final, en: downstream invert}, unit: m}
      - {formula: sewer_reach.slope, label: {es: pendiente, en: slope}, unit: ‰, decimals: 1}
      - {formula: sewer_reach.size, label: {es: diámetro, en: diameter}, unit: cm, decimals: 0}
      - {formula: sewer_reach.design_n, label: {es: rugosidad n, en: Manning n}, decimals: 3}
      - {formula: sewer_reach.capacity, label: {es: gasto a tubo lleno, en: full-pipe flow}, unit: L/s, decimals: 1}
      - {formula: sewer_reach.full_velocity, label: {es: velocidad a tubo lleno, en: full-pipe velocity}, unit: m/s}
      - {formula: sewer_reach.design_flow, label: {es: gasto de diseño, en: design flow}, unit: L/s}
      - {formula: sewer_reach.velocity, unit: m/s, totals: [max],
         label: {es: velocidad de diseño, en: design velocity}}
      - {formula: sewer_reach.depth, label: {es: tirante de diseño, en: design depth}, unit: cm, decimals: 1}
      - {formula: sewer_reach.min_velocity, unit: m/s, totals: [min],
         label: {es: velocidad mínima, en: least velocity}}
      - {formula: sewer_reach.min_depth, unit: cm, decimals: 1, totals: [min],
         label: {es: tirante mínimo, en: least depth}}

  ntc-record-storm:
    title: {es: "Drenaje pluvial: datos de proyecto", en: "Storm drainage: design data"}
    source: {section: "1.2.3"}
    for_each: storm
    layout: sheet
    columns:
      - {formula: storm.area, label: {es: "área de aportación, A", en: "drained area, A"}, unit: ha}
      - {formula: storm.runoff_coefficient,
         label: {es: "coeficiente de escurrimiento, C", en: "runoff coefficient, C"}}
      - {formula: storm.concentration_time, unit: min, decimals: 1,
         label: {es: "tiempo de concentración, tc", en: "time of concentration, tc"}}
      - {formula: storm.design_intensity, unit: mm/h, decimals: 1,
         label: {es: "intensidad de lluvia, i", en: "rainfall intensity, i"}}
      - {formula: storm.peak_flow, label: {es: "gasto pico, Q", en: "peak flow, Q"}, unit: L/s, decimals: 1}

  ntc-record-catchments:
    title: {es: "Drenaje pluvial: áreas de aportación", en: "Storm drainage: catchments"}
    source: {section: "1.2.3"}
    for_each: storm_catchment
    columns:
      - {formula: storm_catchment.surface, label: {es: superficie, en: surface}}
      - {formula: storm_catchment.area, label: {es: área, en: area}, unit: ha, decimals: 3, totals: [sum]}
      - {formula: storm_catchment.design_coefficient, label: {es: coeficiente C, en: coefficient C}}
      - {formula: storm_catchment.area * storm_catchment.design_coefficient, unit: ha, decimals: 3, totals: [sum],
         label: {es: C × A, en: C × A}}

  ntc-record-storm-flows:
    title: {es: "Drenaje pluvial: gastos", en: "Storm drainage: flows"}
    source: {section: "1.2.3"}
    for_each: storm_reach
    columns:
      - {formula: storm_reach.from_node, label: {es: de, en: from}}
      - {formula: storm_reach.to_node, label: {es: a, en: to}}
      - {formula: storm_reach.drained_area, label: {es: área acumulada, en: accumulated area}, unit: ha, decimals: 3}
      - {formula: storm_reach.effective_area, unit: ha, decimals: 3,
         label: {es: C × A acumulado, en: accumulated C × A}}
      - {formula: storm_reach.concentration_time, unit: min, decimals: 1,
         label: {es: tiempo de concentración, en: time of concentration}}
      - {formula: storm_reach.intensity, label: {es: intensidad, en: intensity}, unit: mm/h, decimals: 1}
      - {formula: storm_reach.rational_flow, unit: L/s, decimals: 1,
         label: {es: gasto por el método racional, en: rational-method flow}}
      - {formula: storm_reach.design_flow, label: {es: gasto de diseño, en: design flow}, unit: L/s, decimals: 1}

  ntc-record-storm-hydraulics:
    title: {es: "Drenaje pluvial: funcionamiento hidráulico", en: "Storm drainage: hydraulics"}
    source: {section: "2.5.3"}
    for_each: storm_reach
    note:
      es: "Flujo uniforme, con la fórmula de Manning."
      en: "Uniform flow, by Manning's formula."
    columns:
      - {formula: storm_reach.length, label: {es: longitud, en: length}, unit: m, decimals: 1, totals: [sum]}
      - {formula: storm_reach.start_invert, label: {es: plantilla inicial, en: upstream invert}, unit: m}
      - {formula: storm_reach.end_invert, label: {es: plantilla final, en: downstream invert}, unit: m}
      - {formula: storm_reach.slope, label: {es: pendiente, en: slope}, unit: ‰, decimals: 1}
      - {formula: storm_reach.size, label: {es: diámetro, en: diameter}, unit: cm, decimals: 0}
      - {formula: storm_reach.design_n, label: {es: rugosidad n, en: Manning n}, decimals: 3}
      - {formula: storm_reach.capacity, label: {es: gasto a tubo lleno, en: full-pipe flow}, unit: L/s, decimals: 1}
      - {formula: storm_reach.full_velocity, label: {es: velocidad a tubo lleno, en: full-pipe velocity}, unit: m/s}
      - {formula: storm_reach.design_flow, label: {es: gasto de diseño, en: design flow}, unit: L/s}
      - {formula: storm_reach.velocity, unit: m/s, totals: [max],
         label: {es: velocidad de diseño, en: design velocity}}
      - {formula: storm_reach.depth, label: {es: tirante de diseño, en: design depth}, unit: cm, decimals: 1}
      - {formula: storm_reach.min_velocity, unit: m/s, totals: [min],
         label: {es: velocidad mínima, en: least velocity}}
      - {formula: storm_reach.min_depth, unit: cm, decimals: 1, totals: [min],
         label: {es: tirante mínimo, en: least depth}}

  ntc-record-building-demand:
    title: {es: "Edificio: demanda diaria", en: "Building: daily demand"}
    source: {section: "2.6.2"}
    for_each: building_use
    columns:
      - {formula: building_use.use, label: {es: tipo, en: kind}}
      - {formula: building_use.population, label: {es: población, en: population}, unit: hab, decimals: 0}
      - {formula: building_use.area, label: {es: superficie, en: area}, unit: m2, decimals: 0}
      - {formula: building_use.min_demand, label: {es: demanda mínima, en: least demand}, unit: m3/día, totals: [sum]}
      - {formula: building_use.adopted_demand, unit: m3/día, totals: [sum],
         label: {es: demanda adoptada, en: adopted demand}}

  ntc-record-building-pipes:
    title: {es: "Edificio: tuberías", en: "Building: pipes"}
    source: {section: "2.6.3"}
    for_each: building_pipe
    columns:
      - {formula: building_pipe.from_node, label: {es: de, en: from}}
      - {formula: building_pipe.to_node, label: {es: a, en: to}}
      - {formula: building_pipe.units, label: {es: unidades mueble, en: fixture units}, decimals: 1}
      - {formula: building_pipe.flow, label: {es: gasto, en: flow}, unit: L/s}
      - {formula: building_pipe.length, label: {es: longitud, en: length}, unit: m, decimals: 1, totals: [sum]}
      - {formula: building_pipe.equivalent_length, unit: m, decimals: 1,
         label: {es: longitud equivalente, en: equivalent length}}
      - {formula: building_pipe.bore, label: {es: diámetro interior, en: bore}, unit: mm, decimals: 1}
      - {formula: building_pipe.velocity, label: {es: velocidad, en: velocity}, unit: m/s, totals: [max]}
      - {formula: building_pipe.loss, label: {es: pérdida, en: head loss}, unit: m, decimals: 3}

  ntc-record-fixtures:
    title: {es: "Edificio: carga en los muebles", en: "Building: head at fixtures"}
    source: {section: "2.6.3"}
    for_each: fixture
    columns:
      - {formula: fixture.kind, label: {es: tipo, en: kind}}
      - {formula: fixture.count, label: {es: cantidad, en: count}, decimals: 0}
      - {formula: fixture.total_units, label: {es: unidades mueble, en: fixture units}, decimals: 1, totals: [sum]}
      - {formula: fixture.level, label: {es: nivel, en: level}, unit: m}
      - {formula: fixture.head, label: {es: nivel piezométrico, en: piezometric level}, unit: m}
      - {formula: fixture.pressure, label: {es: carga disponible, en: available head}, unit: mca, totals: [min]}

  ntc-record-channels:
    title: {es: "Canales: flujo uniforme", en: "Channels: uniform flow"}
    source: {section: "2.4.1"}
    for_each: channel
    layout: sheet
    columns:
      - {formula: channel.shape, label: {es: sección, en: section}}
      - {formula: channel.flow, label: {es: "gasto, Q", en: "flow, Q"}, unit: m3/s, decimals: 3}
      - {formula: channel.bottom_width, label: {es: "plantilla, b", en: "bottom width, b"}, unit: m}
      - {formula: channel.side_slope, label: {es: talud, en: side slope}}
      - {formula: channel.diameter, label: {es: diámetro, en: diameter}, unit: m}
      - {formula: channel.slope, label: {es: "pendiente, S", en: "slope, S"}, unit: ‰}
      - {formula: channel.roughness, label: {es: rugosidad n de Manning, en: Manning n}, decimals: 4}
      - {formula: channel.depth, label: {es: "tirante normal, y", en: "normal depth, y"}, unit: m, decimals: 3}
      - {formula: channel.area, label: {es: "área hidráulica, A", en: "flow area, A"}, unit: m2, decimals: 3}
      - {formula: channel.hydraulic_radius, unit: m, decimals: 3,
         label: {es: "radio hidráulico, R", en: "hydraulic radius, R"}}
      - {formula: channel.velocity, label: {es: "velocidad, V", en: "velocity, V"}, unit: m/s}
      - {formula: channel.critical_depth, label: {es: tirante crítico, en: critical depth}, unit: m, decimals: 3}
      - {formula: channel.froude, label: {es: número de Froude, en: Froude number}}
      - {formula: channel.freeboard, label: {es: bordo libre, en: freeboard}, unit: cm, decimals: 0}

  ntc-record-reservoirs:
    title: {es: "Vasos: niveles, capacidades y tránsito de la avenida", en: "Reservoirs: levels, capacities and flood routing"}
    source: {section: "1.1"}
    for_each: reservoir
    layout: sheet
    columns:
      - {formula: reservoir.sediment_level, label: {es: nivel de azolves, en: sediment level}, unit: msnm}
      - {formula: reservoir.normal_level, label: {es: NAMO, en: normal water level}, unit: msnm}
      - {formula: reservoir.flood_level, label: {es: NAME, en: flood level}, unit: msnm}
      - {formula: reservoir.crest_level, label: {es: cota de corona, en: crest level}, unit: msnm}
      - {formula: reservoir.sediment_capacity, unit: m3, decimals: 0,
         label: {es: capacidad de azolves, en: sediment capacity}}
      - {formula: reservoir.capacity, unit: m3, decimals: 0,
         label: {es: capacidad al NAMO, en: capacity at normal level}}
      - {formula: reservoir.flood_capacity, unit: m3, decimals: 0,
         label: {es: capacidad al NAME, en: capacity at flood level}}
      - {formula: reservoir.routing_start, unit: msnm,
         label: {es: nivel inicial del tránsito, en: level at the start of routing}}
      - {formula: reservoir.peak_level, label: {es: nivel máximo del tránsito, en: peak routed level}, unit: msnm}
      - {formula: reservoir.peak_outflow, label: {es: gasto máximo de salida, en: peak outflow}, unit: m3/s}
