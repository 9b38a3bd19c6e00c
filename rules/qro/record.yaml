# The tables of the calculation record. They decide no verdict.
records:
  qro-record-demand:
    title: {es: Población y gastos de diseño, en: Population and design flows}
    source: {section: "1.1.3"}
    for_each: demand
    layout: sheet
    columns:
      - {formula: demand.present_population, unit: hab, decimals: 0,
         label: {es: población actual, en: present population}}
      - {formula: demand.design_period, label: {es: periodo de diseño, en: design period}, unit: años, decimals: 0}
      - {formula: demand.design_population, unit: hab, decimals: 0,
         label: {es: población de proyecto, en: design population}}
      - {formula: "first(demand.per_capita, demand.housing_allowance)", unit: L/hab/día, decimals: 1,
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

  qro-record-uses:
    title: {es: Demanda por giro, en: Demand by use}
    source: {section: "1.1.2"}
    for_each: water_use
    columns:
      - {formula: water_use.kind, label: {es: tipo, en: kind}}
      - {formula: water_use.units, label: {es: unidades, en: units}, decimals: 0}
      - {formula: water_use.shifts, label: {es: turnos, en: shifts}, decimals: 0}
      - {formula: water_use.area, label: {es: superficie, en: area}, unit: m2, decimals: 0}
      - {formula: water_use.flow, label: {es: gasto medio, en: mean flow}, unit: L/s, decimals: 3, totals: [sum]}

  qro-record-tanks:
    title: {es: Tanques, en: Tanks}
    source: {section: "1.3"}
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
      - {formula: tank.factor, decimals: 3,
         label: {es: factor F del balance horario, en: factor F of the hourly balance}}
      - {formula: tank.printed_factor, decimals: 3,
         label: {es: factor F impreso en la norma, en: factor F printed in the norm}}
      - {formula: flow * tank.balance, unit: m3, decimals: 1,
         label: {es: volumen por balance horario, en: volume by hourly balance}}
      - {formula: tank.volume, unit: m3, decimals: 1,
         label: {es: volumen útil de proyecto, en: useful volume provided}}
      - {formula: tank.emergency_volume, unit: m3, decimals: 1,
         label: {es: volumen de emergencia, en: emergency volume}}

  qro-record-balance:
    title: {es: Balance horario con la ley del IMTA, en: Hourly balance by the IMTA law}
    source: {section: "1.3"}
    for_each: balance_step
    per: tank
    when: tank.regulates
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

  qro-record-lines:
    title: {es: Líneas de conducción y alimentación, en: Conduction and feeder lines}
    source: {section: "1.2.2"}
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

  qro-record-profile:
    title: {es: Perfil hidráulico, en: Hydraulic profile}
    source: {section: "1.2.2"}
    for_each: profile_point
    per: line
    columns:
      - {formula: profile_point.level, label: {es: cota del tubo, en: pipe level}, unit: msnm}
      - {formula: profile_point.grade_level, label: {es: cota piezométrica, en: grade level}, unit: msnm}
      - {formula: profile_point.pressure, unit: mca, totals: [max, min],
         label: {es: carga de trabajo, en: working head}}
      - {formula: profile_point.static_pressure, unit: mca, totals: [max, min],
         label: {es: carga estática, en: static head}}

  qro-record-pipes:
    title: {es: "Red de distribución: tramos", en: "Distribution network: pipes"}
    source: {section: "1.4.2"}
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

  qro-record-nodes:
    title: {es: "Red de distribución: cruceros", en: "Distribution network: junctions"}
    source: {section: "1.4.2"}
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

  qro-record-loops:
    title: {es: "Red de distribución: cierre de circuitos", en: "Distribution network: loop closure"}
    source: {section: "1.4.2"}
    for_each: loop
    note:
      es: "Suma algebraica de las pérdidas del circuito, con los gastos del proyectista si los declara."
      en: "Algebraic sum of the losses round the loop, with the designer's flows where stated."
    columns:
      - {formula: loop.closure, label: {es: error de cierre, en: closure error}, unit: m, decimals: 3, totals: [max]}
