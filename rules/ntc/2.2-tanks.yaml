constants:
  hourly_demand_law:
    label: {es: ley de demandas de la Ciudad de México, en: Mexico City demand law}
    source: {section: "2.2.2", table: 2-1}
    unit: "%"
    value: [61, 62, 60, 57, 57, 56, 78, 138, 152, 152, 141, 138, 138, 138, 138, 141, 114, 106, 102, 91, 79, 73, 71, 57]
  small_town_demand_law:
    label: {es: ley de demandas de pequeños núcleos urbanos, en: small-town demand law}
    source: {section: "2.2.2", table: 2-1}
    unit: "%"
    value: [45, 45, 45, 45, 45, 60, 90, 135, 150, 150, 150, 140, 120, 140, 140, 130, 130, 120, 100, 100, 90, 90, 80, 60]

values:
  tank.law_is_measured:
    label: {es: usa una ley de demandas medida, en: uses a measured demand law}
    formula: given(tank.hourly_demands) or (given(tank.demand_law) and tank.demand_law == "measured")
    assumes:
      when: given(tank.hourly_demands)
      es: Las demandas horarias del tanque se tomaron como medidas en la localidad.
      en: The tank's hourly demands were taken as measured in the locality.
    examples:
      - {given: {tank.demand_law: [measured, small_town, null]}, expect: [yes, no, no]}

  tank.city_time:
    label: {es: horas de gasto máximo diario por regular, en: hours of maximum daily flow to regulate}
    formula: >-
      tank.own_balance if tank.law_is_measured else tank.small_town_balance if given(tank.demand_law) and
      tank.demand_law == "small_town" else tank.balance
    unit: h
    doubts: [ntc-tank-volume-units]
    given: {tank.supply_hours: 0-24}
    examples:
      - given: {tank.demand_law: [null, small_town, measured]}
        expect: [3.98 h, 4.05 h, unknown]
        note: 269 + 129 and 325 + 80 per cent; that is, 14.33 and 14.58 m³ for each L/s.

  tank.town_time:
    label: {es: horas de gasto máximo diario por regular, en: hours of maximum daily flow to regulate}
    formula: >-
      tank.own_balance if tank.law_is_measured else tank.balance if given(tank.demand_law) and tank.demand_law
      == "mexico_city" else tank.small_town_balance
    unit: h
    doubts: [ntc-tank-volume-units]
    examples:
      - {given: {tank.supply_hours: 0-24, tank.demand_law: [null, mexico_city]}, expect: [4.05 h, 3.98 h]}
      - {given: {tank.supply_hours: [6-18, 18-6]}, expect: [8.05 h, 15.95 h]}

  tank.by_coefficient:
    label: {es: se calculó con el coeficiente para 24 horas, en: sized with the 24-hour coefficient}
    formula: >-
      given(tank.sizing_method) and tank.sizing_method == "coefficient" and not tank.law_is_measured and
      tank.hours_per_day == day
    with: {day: 24 h}
    examples:
      - {given: {tank.sizing_method: coefficient, tank.supply_hours: [0-24, 6-18]}, expect: [yes, no]}

  tank.regulating_volume:
    label:
      es: volumen útil, sin el de emergencia
      en: useful volume, less the emergency volume
    formula: tank.volume - first(tank.emergency_volume, nothing)
    with: {nothing: 0 m3}
    examples:
      - {given: {tank.volume: 100 m3, tank.emergency_volume: [30 m3, null]}, expect: [70 m3, 100 m3]}

  demand.regulating_volume:
    label: {es: volumen de regulación de todos los tanques, en: regulating volume of all tanks}
    formula: sum(max(t.regulating_volume, nothing) for t in tanks if t.regulates)
    with: {nothing: 0 m3}
    examples:
      - {given: {tanks: [{volume: 60 m3}, {volume: 40 m3}, {volume: 9 m3, purpose: transfer}]}, expect: 100 m3}

  demand.least_regulation_time:
    label: {es: menor regulación entre los tanques, en: least regulation among the tanks}
    formula: min(min(t.city_time, t.town_time) for t in tanks if t.regulates)
    examples:
      - {given: {tanks: [{supply_hours: 0-24}, {supply_hours: 6-18}]}, expect: 3.98 h}

  demand.tank_design_flow:
    label: {es: gasto de diseño de todos los tanques, en: design flow of all tanks}
    formula: sum(max(t.design_flow, nothing) for t in tanks if t.regulates)
    with: {nothing: 0 L/s}
    examples:
      - {given: {tanks: [{design_flow: 6 L/s}, {design_flow: 4 L/s}]}, expect: 10 L/s}

rules:
  - id: ntc-1.1-closed-industrial-storage
    source: {section: "1.1"}
    title: {es: Agua industrial en depósitos cerrados, en: Industrial water in closed tanks}
    summary:
      es: El agua industrial o con químicos peligrosos se guarda en un tanque cerrado o subterráneo.
      en: Industrial or chemically dangerous water is held in a closed or underground tank.
    force: should
    check: declared
    for_each: tank
    when: given(tank.contents) and tank.contents == "industrial_water"
    scope: {es: Ningún tanque guarda agua industrial., en: No tank holds industrial water.}

  - id: ntc-1.1-wastewater-watertightness
    source: {section: "1.1"}
    title: {es: Impermeabilidad de tanques de agua residual, en: Watertightness of wastewater tanks}
    summary:
      es: Los muros y el fondo del tanque de agua residual o industrial no dejan salir ni entrar agua.
      en: The walls and floor of the wastewater or industrial water tank let no water out or in.
    force: should
    check: declared
    for_each: tank
    when: given(tank.contents) and tank.contents != "drinking_water"
    scope:
      es: Ningún tanque guarda agua residual o industrial.
      en: No tank holds wastewater or industrial water.

  - id: ntc-1.1-storage-tank-size
    source: {section: "1.1"}
    title: {es: Capacidad de un tanque de almacenamiento, en: Capacity of a storage tank}
    summary:
      es: >-
        El tanque de almacenamiento contiene 1.3 veces el volumen trimestral, y ese resultado queda entre 10,000
        y 50,000 m³.
      en: >-
        The storage tank holds 1.3 times the quarterly volume, and that figure is between 10,000 and 50,000 m³.
    force: must
    check: computed
    for_each: tank
    when: given(tank.purpose) and tank.purpose == "seasonal_storage"
    scope:
      es: Solo aplica a tanques de almacenamiento estacional.
      en: It applies only to seasonal storage tanks.
    with: {factor: 1.3, least: 10000 m3, most: 50000 m3, nothing: 0 m3}
    let:
      size:
        formula: factor * accumulated / 12 * 3
        label: {es: 1.3 veces el volumen trimestral, en: 1.3 times the quarterly volume}
    require: >-
      least <= size <= most and tank.volume >= size if size > nothing else
      undecided("ntc-tank-quarterly-volume")
    readings:
      - label: {es: Se suman las diferencias mensuales, en: The monthly differences are added}
        let: {accumulated: sum(m.inflow - m.outflow for m in tank.months)}
      - label: {es: Se suman los saldos acumulados de cada mes, en: Each month's running balance is added}
        let: {accumulated: sum((m.inflow - m.outflow) * (13 - m.month) for m in tank.months)}
    doubts: [ntc-tank-quarterly-volume, ntc-quarterly-volume]
    given: {tank.purpose: seasonal_storage, tank.volume: 60000 m3}
    examples:
      - note: With a difference in the last month alone, both readings give 0.325 of it.
        given: {tank.months: [{month: 12, inflow: 40000 m3, outflow: 0 m3}], tank.volume: [13000 m3, 12990 m3, null]}
        expect: [passed, failed, missing_data]
      - {given: {tank.months: [{month: 12, inflow: 30769.230769231 m3, outflow: 0 m3}]}, expect: passed}
      - {given: {tank.months: [{month: 12, inflow: 30700 m3, outflow: 0 m3}]}, expect: failed}
      - {given: {tank.months: [{month: 12, inflow: 153846.15384615 m3, outflow: 0 m3}]}, expect: passed}
      - {given: {tank.months: [{month: 12, inflow: 154000 m3, outflow: 0 m3}]}, expect: failed}
      - {given: {tank.months: [{month: 1, inflow: 10000 m3, outflow: 0 m3}]}, expect: ambiguous}
      - {given: {tank.months: [{month: 12, inflow: 900 m3, outflow: 900 m3}]}, expect: ambiguous}
      - {given: {tank.purpose: [regulation, null]}, expect: not_applicable}

  - id: ntc-1.2.1-tank-design-flow
    source: {section: "1.2.1", item: D, table: 1-3}
    title: {es: Gasto de diseño del tanque, en: Tank design flow}
    summary:
      es: El tanque de regularización se diseña con el gasto máximo diario.
      en: The regulating tank is sized for the maximum daily flow.
    force: must
    check: computed
    for_each: tank
    when: tank.regulates
    scope:
      es: Solo aplica a tanques de regulación de agua potable.
      en: It applies only to drinking water regulating tanks.
    let:
      own: tank.share * demand.max_daily_flow
      left_by_others: demand.max_daily_flow - demand.tank_design_flow + tank.design_flow
      needed:
        formula: own if given(tank.demand_share) else max(own, min(left_by_others, demand.max_daily_flow))
        label: {es: gasto máximo diario que le corresponde, en: its part of the maximum daily flow}
    require: covers(tank.design_flow, needed)
    given: {demand.max_daily_flow: 12 L/s}
    examples:
      - {given: {tank.design_flow: [12.0 L/s, 11.9 L/s, null]}, expect: [passed, failed, missing_data]}
      - given: {tanks: [{design_flow: 6 L/s}], tank.design_flow: [6.0 L/s, 5.9 L/s, 6.0 L/s], tank.demand_share: [null, null, 50 %]}
        expect: [missing_data, failed, passed]

  - id: ntc-2.2.2-tank-volume
    source: {section: "2.2.2", table: 2-1}
    title: {es: Volumen del tanque de regulación, en: Regulating tank volume}
    summary:
      es: >-
        El volumen, sin el de emergencia, cubre el máximo excedente más el máximo déficit del día de mayor
        consumo. Con suministro continuo son 14.33 m³ por L/s en la Ciudad de México y 14.58 en núcleos
        pequeños.
      en: >-
        The volume, less any emergency volume, covers the largest surplus plus the largest deficit of the peak
        day. With continuous supply that is 14.33 m³ per L/s in Mexico City and 14.58 in small towns.
    force: must
    check: computed
    topic: tank-volume
    for_each: tank
    when: tank.regulates and not tank.by_coefficient
    scope:
      es: No hay tanques de regulación, o se calcularon con el método de 2.2.4.
      en: There are no regulating tanks, or they were sized by the method of 2.2.4.
    require: tank.regulating_volume >= needed and tank.schedule_holds
    let:
      whole: demand.max_daily_flow * time
      left_by_others: demand.max_daily_flow * least_time - demand.regulating_volume + tank.regulating_volume
      needed:
        formula: >-
          tank.share * whole if given(tank.demand_share) else max(tank.share * whole, min(left_by_others,
          whole))
        label: {es: volumen de regulación necesario, en: regulating volume needed}
        unit: m3
    readings:
      - label:
          es: Si no se indica la ley, la de la Ciudad de México
          en: With no law stated, Mexico City's
        let: {time: tank.city_time, least_time: demand.least_regulation_time}
      - label:
          es: Si no se indica la ley, la de pequeños núcleos urbanos
          en: With no law stated, that of small towns
        let: {time: tank.town_time, least_time: demand.least_regulation_time}
    doubts: [ntc-tank-volume-units, ntc-demand-law-choice, ntc-equal-or-minimum]
    given: {demand.max_daily_flow: 10 L/s, tank.supply_hours: 0-24}
    examples:
      - {given: {tank.volume: 145.8 m3}, expect: passed, limit: 145.8 m3}
      - given: {tank.volume: [145.7 m3, 143.28 m3, 143.2 m3, null]}
        expect: [ambiguous, ambiguous, failed, missing_data]
      - {given: {tank.volume: 144 m3, tank.demand_law: [mexico_city, small_town]}, expect: [passed, failed]}
      - given: {tank.volume: [574.2 m3, 574 m3], tank.supply_hours: 18-6, tank.demand_law: small_town}
        expect: [passed, failed]
      - given: {tanks: [{volume: 70 m3, supply_hours: 0-24}], tank.volume: [146 m3, 80 m3, 73 m3]}
        expect: [passed, missing_data, failed]
      - {given: {tank.sizing_method: coefficient}, expect: not_applicable}

  - id: ntc-2.2.2-hourly-demand-law
    source: {section: "2.2.2", table: 2-1}
    title: {es: Ley de demandas, en: Demand law}
    summary:
      es: >-
        Si no se conoce la demanda real, se usa una ley de la Tabla 2-1, la de la Ciudad de México o la de
        pequeños núcleos urbanos.
      en: Where the real demand is not known, a law of Tabla 2-1 is used, Mexico City's or that of small towns.
    force: method
    check: data
    topic: demand-law
    for_each: tank
    when: tank.regulates and given(tank.demand_law) and not tank.law_is_measured
    scope:
      es: Ningún tanque de regulación indica su ley de demandas, o usa una medida.
      en: No regulating tank states its demand law, or it uses a measured one.
    require: tank.demand_law in ["mexico_city", "small_town"]
    doubts: [ntc-demand-law-choice]
    examples:
      - given: {tank.demand_law: [mexico_city, small_town, imta, measured, null]}
        expect: [passed, passed, failed, not_applicable, not_applicable]

  - id: ntc-2.2.2-emergency-reserve
    source: {section: "2.2.2"}
    title: {es: Reserva para emergencias, en: Emergency reserve}
    summary:
      es: >-
        El tanque suma a su regulación la reserva para emergencias que pide el manual de normas de proyecto para
        localidades urbanas.
      en: >-
        On top of its regulation, the tank holds the emergency reserve that the national design manual for urban
        localities asks for.
    force: must
    check: declared
    topic: emergency-volume
    for_each: tank
    when: tank.regulates
    scope:
      es: Solo aplica a tanques de regulación de agua potable.
      en: It applies only to drinking water regulating tanks.
    require: tank.emergency_volume > nothing and declared()
    with: {nothing: 0 m3}
    doubts: [ntc-emergency-reserve]
    examples:
      - given: {tank.emergency_volume: [30 m3, 30 m3, 0 m3, null], declared: [yes, null, yes, yes]}
        expect: [passed, missing_data, failed, missing_data]

  - id: ntc-2.2.3-mass-curve-volume
    source: {section: "2.2.3"}
    title: {es: Volumen por curva masa, en: Volume by mass curve}
    summary:
      es: >-
        En el método gráfico, el volumen es el excedente más el faltante entre las curvas masa de entrada y de
        salida.
      en: >-
        In the graphical method, the volume is the surplus plus the shortfall between the inflow and outflow
        mass curves.
    force: method
    check: computed
    for_each: tank
    when: given(tank.sizing_method) and tank.sizing_method == "graphical"
    scope: {es: Ningún tanque se calculó con el método gráfico., en: No tank was sized by the graphical method.}
    let:
      city:
        formula: tank.share * demand.max_daily_flow * tank.city_time
        label: {es: excedente más faltante, en: surplus plus shortfall}
        unit: m3
      town:
        formula: tank.share * demand.max_daily_flow * tank.town_time
        label: {es: excedente más faltante, en: surplus plus shortfall}
        unit: m3
    require: agrees(tank.stated_regulation_volume, city) or agrees(tank.stated_regulation_volume, town)
    doubts: [ntc-damaged-words]
    given: {tank.sizing_method: graphical, demand.max_daily_flow: 10 L/s, tank.supply_hours: 0-24}
    examples:
      - given: {tank.stated_regulation_volume: [145.8 m3, 143.3 m3, 117 m3, null]}
        expect: [passed, passed, failed, not_applicable]
      - {given: {tank.stated_regulation_volume: 145.8 m3, tank.supply_hours: null}, expect: missing_data}

  - id: ntc-2.2.3-mass-curve-plot
    source: {section: "2.2.3"}
    title: {es: Gráfica de las curvas masa, en: Plot of the mass curves}
    summary:
      es: >-
        Las curvas masa de entrada y de salida están en una misma gráfica, con el tiempo en las abscisas y el
        volumen en las ordenadas.
      en: The inflow and outflow mass curves are on one chart, with time across and volume up.
    force: must
    check: declared
    for_each: tank
    when: given(tank.sizing_method) and tank.sizing_method == "graphical"
    scope: {es: Ningún tanque se calculó con el método gráfico., en: No tank was sized by the graphical method.}

  - id: ntc-2.2.4-default-tank-capacity
    source: {section: "2.2.4"}
    title: {es: Capacidad del tanque sin ley de demandas, en: Tank capacity with no demand law}
    summary:
      es: >-
        Sin ley de demandas y con bombeo de 24 horas, el tanque tiene al menos 14.58 m³ por cada L/s de gasto
        máximo diario.
      en: >-
        With no demand law and 24-hour pumping, the tank holds at least 14.58 m³ for each L/s of maximum daily
        flow.
    force: method
    check: computed
    for_each: tank
    when: tank.regulates and tank.by_coefficient
    scope:
      es: Ningún tanque usa este método alternativo con 24 horas de bombeo; rige 2.2.2.
      en: No tank uses this alternative method with 24-hour pumping; 2.2.2 governs.
    with: {coefficient: 14.58}
    require: tank.regulating_volume >= needed and tank.schedule_holds
    let:
      whole: demand.max_daily_flow * time
      left_by_others: demand.max_daily_flow * least_time - demand.regulating_volume + tank.regulating_volume
      needed:
        formula: >-
          tank.share * whole if given(tank.demand_share) else max(tank.share * whole, min(left_by_others,
          whole))
        label: {es: volumen de regulación necesario, en: regulating volume needed}
        unit: m3
      time: quantity(coefficient, "m3") / quantity(1, "L/s")
      least_time: demand.least_regulation_time
    doubts: [ntc-demand-law-choice, ntc-pumping-hours, ntc-equal-or-minimum]
    given: {tank.sizing_method: coefficient, demand.max_daily_flow: 10 L/s, tank.supply_hours: 0-24}
    examples:
      - {given: {tank.volume: [145.8 m3, 145.7 m3, null]}, expect: [passed, failed, missing_data]}
      - {given: {tank.supply_hours: 6-18}, expect: not_applicable}

doubts:
  ntc-tank-quarterly-volume:
    resolution: correct
    es: >-
      El intervalo de 10,000 a 50,000 m³ descartaría casi todo tanque de regulación, así que se aplica solo a
      los de almacenamiento. Si el volumen trimestral no es positivo, la regla no da una capacidad.
    en: >-
      The range of 10,000 to 50,000 m³ would rule out nearly every regulating tank, so it is applied only to
      storage tanks. If the quarterly volume is not positive, the rule gives no capacity.
  ntc-tank-volume-units:
    resolution: correct
    es: >-
      La sección 2.2.2 no da unidades ni dice que excedente y déficit son acumulados. Se toman acumulados, a
      0.036 m³ por punto porcentual y por L/s, lo que reproduce el 14.58 de 2.2.4.
    en: >-
      Section 2.2.2 gives no units and does not say that surplus and deficit are cumulative. They are taken as
      cumulative, at 0.036 m³ per percentage point and L/s, which reproduces the 14.58 of 2.2.4.
  ntc-demand-law-choice:
    resolution: readings
    es: >-
      La norma no define qué es un pequeño núcleo urbano, y sus dos leyes dan volúmenes distintos. Se prueban
      ambas, salvo que el tanque indique su ley o el método de 2.2.4.
    en: >-
      The norm does not define a small town, and its two laws give different volumes. Both are tried, unless the
      tank states its law or the method of 2.2.4.
  ntc-pumping-hours:
    resolution: unusable
    es: >-
      La sección 2.2.4 solo da el coeficiente para 24 horas de bombeo. Con otro horario el volumen se calcula
      según 2.2.2.
    en: >-
      Section 2.2.4 gives the coefficient only for 24-hour pumping. With another schedule the volume is
      calculated by 2.2.2.
  ntc-emergency-reserve:
    resolution: unusable
    es: >-
      La reserva se fija en un manual que no forma parte de la norma. Se revisa que exista y que no reste a la
      regulación; que baste solo puede declararse.
    en: >-
      The reserve is set in a manual that is not part of the norm. It is checked that there is one and that it
      takes nothing from regulation; that it is enough can only be declared.
