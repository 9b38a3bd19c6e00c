tables:
  storage_factors:
    title: {es: Factor de simultaneidad, en: Simultaneity factor}
    source: {section: "1.6", page: 25}
    keys: [number]  # Sources that feed the tank directly.
    columns: {factor: number}
    rows:
      - [1, 2.0]
      - [2, 1.5]
      - [3, 1.0]
    otherwise: [[0, 1.0]]
    doubt: qro-storage-factor-gaps

values:
  network.pumped_directly:
    label: {es: distribución por bombeo secundario, en: distribution by secondary pumping}
    formula: >-
      network.distribution == "secondary_pumping" or (not given(network.distribution) and given(pump_stations)
      and any(s.role == "secondary" for s in pump_stations))
    examples:
      - {given: {network.distribution: [secondary_pumping, gravity, null]}, expect: [yes, no, unknown]}
      - {given: {pump_stations: [{role: secondary}]}, expect: yes}

  development.daily_storage:
    label: {es: un día de consumo de las viviendas, en: a day's use by the dwellings}
    formula: development.residents * allowance * day
    with: {allowance: 200 L/hab/día, day: 24 h}
    unit: m3
    clause: qro-1.6-storage-capacity
    examples:
      - {given: {development.dwellings: 200}, expect: 200 m3}

  tank.storage_factor:
    label: {es: factor de simultaneidad, en: simultaneity factor}
    # No more sources can feed it than the project has.
    formula: >-
      storage_factors[min(tank.direct_sources, count(sources))
      if given(tank.direct_sources) and given(sources) and count(sources) != 0 else tank.direct_sources]
    examples:
      - {given: {tank.direct_sources: 3, sources: [{kind: well}]}, expect: 2}
      - {given: {tank.direct_sources: 3, sources: []}, expect: 1}
      - {given: {tank.direct_sources: [1, 2, 3, 4, null]}, expect: [2, 1.5, 1, 0..1, 0..2]}

  demand.storage_shortfall:
    label: {es: volumen que les falta a los tanques en conjunto, en: volume that the tanks lack as a whole}
    formula: >-
      development.daily_storage * min(t.storage_factor for t in tanks if t.regulates) - sum(max(t.volume,
      nothing) for t in tanks if t.regulates)
    with: {nothing: 0 m3}
    examples:
      - given:
          development.dwellings: 200
          tanks: [{volume: 100 m3, direct_sources: 1}, {volume: 50 m3, direct_sources: 2}]
        expect: 150 m3

  demand.secondary_pumping_flow:
    label: {es: gasto de todo el bombeo secundario, en: flow of all secondary pumping}
    formula: sum(max(s.duty_flow, nothing) for s in pump_stations if s.role == "secondary")
    with: {nothing: 0 L/s}
    examples:
      - given: {pump_stations: [{role: secondary, duty_flow: 9 L/s}, {role: primary, duty_flow: 5 L/s}]}
        expect: 9 L/s

  pump_station.peak_flow:
    label: {es: gasto máximo horario de su zona, en: maximum hourly flow of its area}
    let:
      own: pump_station.share * demand.max_hourly_flow
      left_by_others: demand.max_hourly_flow - demand.secondary_pumping_flow + pump_station.duty_flow
    formula: own if given(pump_station.demand_share) else max(own, min(left_by_others, demand.max_hourly_flow))
    unit: L/s
    clause: qro-1.6-pump-capacity
    given: {demand.max_hourly_flow: 18 L/s, pump_station.role: secondary, pump_station.duty_flow: 5 L/s}
    examples:
      - {given: {}, expect: 18 L/s}
      - {given: {pump_stations: [{role: secondary, duty_flow: 10 L/s}]}, expect: 8..18 L/s}
      - {given: {pump_stations: [{role: secondary}], pump_station.demand_share: 50 %}, expect: 9 L/s}

rules:
  - id: qro-1.4.1-variable-speed-drives
    source: {section: "1.4.1", page: 18, also: [{section: "1.6", page: 25}]}
    title: {es: Variadores de velocidad, en: Variable-speed drives}
    summary:
      es: >-
        Las bombas que alimentan la red tienen variadores que mantienen la presión constante, desde el consumo
        más bajo hasta el máximo instantáneo.
      en: >-
        The pumps that feed the network have drives that hold the pressure constant, from the lowest draw to the
        instantaneous peak.
    force: must
    check: declared
    when: network.pumped_directly if given(network) else given(pump_stations) and any(s.role == "secondary" for s in pump_stations)
    scope: {es: Solo aplica con bombeo secundario., en: It applies only under secondary pumping.}

  - id: qro-1.6-storage-capacity
    source: {section: "1.6", page: 25}
    title: {es: Capacidad del tanque central, en: Central tank capacity}
    summary:
      es: >-
        Con bombeo secundario, el tanque guarda 200 L por habitante, a 5 por vivienda, multiplicados por 2.0,
        1.5 o 1.0 según lo alimenten 1, 2 o 3 fuentes.
      en: >-
        With secondary pumping, the tank holds 200 L an inhabitant, at 5 a dwelling, times 2.0, 1.5 or 1.0 as 1,
        2 or 3 sources feed it.
    force: must
    check: computed
    for_each: tank
    when: tank.regulates and network.pumped_directly
    scope: {es: Solo aplica con bombeo secundario., en: It applies only under secondary pumping.}
    let:
      whole: development.daily_storage * tank.storage_factor
      own: tank.share * whole
      needed:
        formula: >-
          own if given(tank.demand_share) else max(own, min(tank.volume + demand.storage_shortfall, whole))
        label: {es: capacidad de almacenamiento necesaria, en: storage capacity needed}
        unit: m3
      no_formula: lost("qro-storage-factor-gaps")
    require: >-
      no_formula if development.use in ["commercial", "industrial"] else tank.volume >= needed and
      (development.use == "residential" or no_formula)
    doubts: [qro-two-tank-formulas, qro-storage-factor-gaps, qro-secondary-pumping-scope]
    given: {network.distribution: secondary_pumping, development.use: residential, development.dwellings: 200}
    examples:
      - given: {tank.direct_sources: [1, 1, 4, 4, null], tank.volume: [400 m3, 399 m3, 200 m3, 199 m3, 300 m3]}
        expect: [passed, failed, passed, ambiguous, missing_data]
      - given: {development.use: [mixed, mixed, industrial], tank.direct_sources: 2, tank.volume: [300 m3, 299 m3, 9 m3]}
        expect: [not_computable, failed, not_computable]
      - given: {tanks: [{volume: 150 m3, direct_sources: 1}], tank.direct_sources: 1, tank.volume: [250 m3, 249 m3]}
        expect: [missing_data, failed]
      - {given: {network.distribution: gravity}, expect: not_applicable}

  - id: qro-1.6-no-roof-tanks
    source: {section: "1.6", page: 26}
    title: {es: Viviendas sin tinaco, en: Dwellings without roof tanks}
    summary:
      es: Las viviendas no llevan tinaco y sus muebles se alimentan directamente de la red.
      en: Dwellings have no roof tanks, and their fixtures are fed straight from the network.
    force: should
    check: declared
    for_each: network
    when: network.pumped_directly and development.use in ["residential", "mixed"]
    scope:
      es: Solo aplica a viviendas con bombeo secundario.
      en: It applies only to housing under secondary pumping.
    require: not development.roof_tanks if given(development.roof_tanks) else declared()
    doubts: [qro-descriptive-wording, qro-secondary-pumping-scope]
    given: {network.distribution: secondary_pumping, development.use: residential}
    examples:
      - {given: {development.roof_tanks: [no, yes, null]}, expect: [passed, recommendation, missing_data]}

  - id: qro-1.6-pump-capacity
    source: {section: "1.6", page: 26}
    title: {es: Gasto del bombeo secundario, en: Secondary pumping flow}
    summary:
      es: Las bombas en servicio, sin la de reserva, dan el gasto máximo horario de su zona a saturación.
      en: >-
        The duty pumps, without the standby unit, deliver the maximum hourly flow of their area at full
        build-out.
    force: must
    check: computed
    for_each: pump_station
    when: pump_station.role == "secondary"
    scope:
      es: Solo aplica a estaciones de bombeo secundario.
      en: It applies only to secondary pumping stations.
    require: covers(pump_station.duty_flow, pump_station.peak_flow)
    doubts: [qro-conduction-design-flow]
    given: {demand.max_hourly_flow: 18 L/s, pump_station.role: secondary}
    examples:
      - given: {pump_station.pumps: [{role: duty, flow: 9 L/s}, {role: duty, flow: 9 L/s}]}
        expect: passed
      - given: {pump_station.pumps: [{role: duty, flow: 17.8 L/s}, {role: standby, flow: 18 L/s}]}
        expect: failed
      - {given: {pump_station.pumps: [{flow: 18 L/s}]}, expect: missing_data}
      - {given: {pump_station.role: primary}, expect: not_applicable}

  - id: qro-1.6-standby-pump
    source: {section: "1.6", page: 26}
    title: {es: Bomba de reserva, en: Standby pump}
    summary:
      es: Hay al menos una bomba de reserva, capaz de mantener el suministro si falla cualquiera de las otras.
      en: There is at least one standby pump, able to keep up the supply if any other fails.
    force: must
    check: data
    for_each: pump_station
    when: pump_station.role == "secondary"
    scope:
      es: Solo aplica a estaciones de bombeo secundario.
      en: It applies only to secondary pumping stations.
    with: {fewest: 1}
    let:
      standby:
        formula: count(p for p in pump_station.pumps if p.role == "standby")
        label: {es: bombas de reserva, en: standby pumps}
      firm:
        formula: sum(p.flow for p in pump_station.pumps) - max(p.flow for p in pump_station.pumps)
        label: {es: gasto sin la bomba mayor, en: flow without the largest pump}
      kept:
        formula: min(pump_station.duty_flow, pump_station.peak_flow)
        label: {es: gasto por mantener, en: flow to keep up}
    require: standby >= fewest and covers(firm, kept)
    given: {demand.max_hourly_flow: 18 L/s, pump_station.role: secondary}
    examples:
      - {given: {pump_station.pumps: [{role: duty, flow: 20 L/s}, {role: standby, flow: 18 L/s}]}, expect: passed}
      - {given: {pump_station.pumps: [{role: duty, flow: 20 L/s}, {role: standby, flow: 17 L/s}]}, expect: failed}
      - {given: {pump_station.pumps: [{role: duty, flow: 18 L/s}, {role: duty, flow: 18 L/s}]}, expect: failed}
      - {given: {}, expect: missing_data}

  - id: qro-1.6-combustion-engine-backup
    source: {section: "1.6", page: 26}
    title: {es: Respaldo de combustión interna, en: Combustion-engine backup}
    summary:
      es: La estación incluye equipo de combustión interna, sea planta de emergencia o motor de bomba.
      en: The station includes internal-combustion equipment, whether a generator or a pump drive.
    force: must
    check: declared
    for_each: pump_station
    when: pump_station.role == "secondary"
    scope:
      es: Solo aplica a estaciones de bombeo secundario.
      en: It applies only to secondary pumping stations.

  - id: qro-1.6-machine-room
    source: {section: "1.6", page: 26}
    title: {es: Cuarto de máquinas, en: Machine room}
    summary:
      es: >-
        Hay un cuarto de máquinas a cubierto, con espacio para instalar y mantener bombas, tableros e
        instrumentos.
      en: >-
        There is a weatherproof machine room, with space to install and maintain pumps, panels and instruments.
    force: must
    check: judgement
    for_each: pump_station
    when: pump_station.role == "secondary"
    scope:
      es: Solo aplica a estaciones de bombeo secundario.
      en: It applies only to secondary pumping stations.

  - id: qro-1.6-pump-rotation
    source: {section: "1.6", page: 26}
    title: {es: Rotación de las bombas, en: Pump rotation}
    summary:
      es: Las bombas están programadas para alternarse y repartirse el trabajo.
      en: The pumps are programmed to take turns and share the work.
    force: must
    check: declared
    for_each: pump_station
    when: pump_station.role == "secondary"
    scope:
      es: Solo aplica a estaciones de bombeo secundario.
      en: It applies only to secondary pumping stations.

  - id: qro-1.6-remote-control
    source: {section: "1.6", page: 26}
    title: {es: Automatización y telemando, en: Automation and remote control}
    summary:
      es: La estación tiene control automático y telemando compatibles con el programa Wonderware de la CEA.
      en: The station has automatic and remote control compatible with the CEA's Wonderware software.
    force: must
    check: declared
    for_each: pump_station
    when: pump_station.role == "secondary"
    scope:
      es: Solo aplica a estaciones de bombeo secundario.
      en: It applies only to secondary pumping stations.

  - id: qro-1.6-separate-pumping-stages
    source: {section: "1.6", item: A, page: 27}
    title: {es: Bombeos separados, en: Separate pumping stages}
    summary:
      es: El bombeo primario y el secundario están separados.
      en: Primary and secondary pumping are kept separate.
    force: should
    check: declared
    for_each: network
    when: network.pumped_directly
    scope: {es: Solo aplica con bombeo secundario., en: It applies only under secondary pumping.}
    doubts: [qro-central-pumping-list]

  - id: qro-1.6-primary-pumping-to-tank
    source: {section: "1.6", item: B, page: 27}
    title: {es: Bombeo primario al tanque central, en: Primary pumping to the central tank}
    summary:
      es: El bombeo primario descarga directamente en la cisterna central.
      en: Primary pumping delivers straight to the central cistern.
    force: should
    check: declared
    for_each: network
    when: network.pumped_directly
    scope: {es: Solo aplica con bombeo secundario., en: It applies only under secondary pumping.}
    doubts: [qro-central-pumping-list]

  - id: qro-1.6-central-tank
    source: {section: "1.6", item: D, page: 27}
    title: {es: Tanque central, en: Central tank}
    summary:
      es: El bombeo secundario toma el agua de un tanque central de regulación y almacenamiento.
      en: Secondary pumping draws from a central tank for regulation and storage.
    force: should
    check: data
    for_each: network
    when: network.pumped_directly
    scope: {es: Solo aplica con bombeo secundario., en: It applies only under secondary pumping.}
    with: {fewest: 1}
    let:
      central:
        formula: count(t for t in tanks if t.regulates)
        label: {es: tanques de regulación, en: regulating tanks}
    require: central >= fewest
    doubts: [qro-central-pumping-list]
    given: {network.distribution: secondary_pumping}
    examples:
      - {given: {tanks: [{volume: 400 m3}]}, expect: passed}
      - {given: {tanks: []}, expect: recommendation}
      - {given: {}, expect: missing_data}

  - id: qro-1.6-direct-secondary-pumping
    source: {section: "1.6", item: E, page: 27}
    title: {es: Bombeo secundario directo, en: Direct secondary pumping}
    summary:
      es: El bombeo secundario descarga directamente en la red.
      en: Secondary pumping delivers straight into the network.
    force: should
    check: declared
    for_each: network
    when: network.pumped_directly
    scope: {es: Solo aplica con bombeo secundario., en: It applies only under secondary pumping.}
    doubts: [qro-central-pumping-list]

  - id: qro-1.6-staged-boosters
    source: {section: "1.6", item: F, page: 27}
    title: {es: Equipos booster escalonados, en: Staged boosters}
    summary:
      es: Las áreas irregulares, si las hay, se sirven con equipos booster escalonados.
      en: Irregular areas, if there are any, are served by booster sets in stages.
    force: should
    check: declared
    for_each: network
    when: network.pumped_directly
    scope: {es: Solo aplica con bombeo secundario., en: It applies only under secondary pumping.}
    doubts: [qro-central-pumping-list]

  - id: qro-1.6-remote-demand-sensing
    source: {section: "1.6", item: G, page: 27}
    title: {es: Sensado de la demanda a distancia, en: Remote demand sensing}
    summary:
      es: Un sistema de sensado a distancia sigue la demanda en tiempo real sin cambiar la presión de trabajo.
      en: A remote sensing system follows demand in real time without changing the working pressure.
    force: should
    check: declared
    for_each: network
    when: network.pumped_directly
    scope: {es: Solo aplica con bombeo secundario., en: It applies only under secondary pumping.}
    doubts: [qro-central-pumping-list]

doubts:
  qro-storage-factor-gaps:
    resolution: unusable
    es: >-
      No hay factor para más de 3 fuentes ni fórmula para usos distintos de la vivienda. Con más fuentes cumple
      el tanque que alcanza el factor 1.0.
    en: >-
      There is no factor for more than 3 sources and no formula for uses other than housing. With more sources,
      a tank that meets factor 1.0 passes.
