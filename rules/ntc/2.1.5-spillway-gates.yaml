values:
  spillway.has_tunnel:
    label: {es: descarga en túnel sin ser de embudo, en: discharges into a tunnel and is no shaft}
    formula: spillway.discharge == "tunnel" and spillway.kind != "shaft"
    examples:
      - given: {spillway.discharge: [tunnel, tunnel, chute], spillway.kind: [other, shaft, other]}
        expect: [yes, no, no]

rules:
  - id: ntc-2.1.5-control-devices
    source: {section: "2.1.5", item: B}
    title: {es: Dispositivos de control, en: Control devices}
    summary:
      es: Las compuertas o válvulas tienen mecanismo eléctrico, hidráulico o manual.
      en: The gates or valves have an electric, hydraulic or manual drive.
    force: must
    check: declared
    for_each: spillway
    when: not spillway.is_free
    scope: {es: Solo aplica a vertedores controlados., en: It applies only to controlled spillways.}

  - id: ntc-2.1.5-conservation-level
    source: {section: "2.1.5", item: B}
    title: {es: Nivel de conservación, en: Conservation level}
    summary:
      es: >-
        El vertedor regula el nivel del vaso y, si el proyecto lo requiere, mantiene un nivel de conservación.
      en: The spillway regulates the pool and, where the project calls for it, holds a conservation level.
    force: must
    check: declared
    for_each: spillway
    when: not spillway.is_free
    scope: {es: Solo aplica a vertedores controlados., en: It applies only to controlled spillways.}

  - id: ntc-2.1.5-operating-programme
    source: {section: "2.1.5", item: B}
    title: {es: Programa de operación, en: Operating programme}
    summary:
      es: >-
        Hay un programa de operación con metas de protección aguas abajo y una postura sobre el riesgo de
        daños por desbordamiento.
      en: >-
        There is an operating programme with goals for protection downstream and a position on the risk of
        overflow damage.
    force: must
    check: declared
    for_each: spillway
    when: not spillway.is_free
    scope: {es: Solo aplica a vertedores controlados., en: It applies only to controlled spillways.}
    doubts: [ntc-lost-dam-figures]

  - id: ntc-2.1.5-programme-floods
    source: {section: "2.1.5", item: B}
    title: {es: Avenidas del programa de operación, en: Floods in the operating programme}
    summary:
      es: El programa cubre la mayor avenida observada, la de diseño y una de periodo de retorno intermedio.
      en: >-
        The programme covers the largest flood observed, the design flood and one of intermediate return
        period.
    force: must
    check: declared
    for_each: spillway
    when: not spillway.is_free
    scope: {es: Solo aplica a vertedores controlados., en: It applies only to controlled spillways.}
    doubts: [ntc-design-flood]

  - id: ntc-2.1.5-stoplog-system
    source: {section: "2.1.5", item: B}
    title: {es: Sistema obturador, en: Stoplog system}
    summary:
      es: Hay un obturador que cabe aguas arriba de cualquier vano, para atender las compuertas en seco.
      en: Stoplogs fit upstream of any bay, so that the gates can be serviced dry.
    force: must
    check: declared
    for_each: spillway
    when: spillway.control in ["radial_gates", "other_gates"]
    scope: {es: Solo aplica a vertedores con compuertas., en: It applies only to gated spillways.}

  - id: ntc-2.1.5-stoplog-module-weight
    source: {section: "2.1.5", item: B}
    title: {es: Peso de los módulos del obturador, en: Weight of the stoplog modules}
    summary:
      es: Ningún módulo del obturador pesa más de lo que levanta su equipo.
      en: No stoplog module weighs more than its equipment can lift.
    force: must
    check: data
    for_each: spillway
    when: spillway.control in ["radial_gates", "other_gates"]
    scope: {es: Solo aplica a vertedores con compuertas., en: It applies only to gated spillways.}
    require: spillway.stoplog_weight <= spillway.crane_capacity
    given: {spillway.control: other_gates}
    examples:
      - given: {spillway.crane_capacity: 5000 kgf, spillway.stoplog_weight: [5000 kgf, 5010 kgf, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-stoplog-gantry-crane
    source: {section: "2.1.5", item: B}
    title: {es: Grúa de pórtico, en: Gantry crane}
    summary:
      es: >-
        Una grúa de pórtico coloca los módulos en los vanos y los lleva a un sitio adecuado para guardarlos.
      en: A gantry crane sets the modules in the bays and takes them to a suitable store.
    force: must
    check: declared
    for_each: spillway
    when: spillway.control in ["radial_gates", "other_gates"]
    scope: {es: Solo aplica a vertedores con compuertas., en: It applies only to gated spillways.}

  - id: ntc-2.1.5-stoplog-seals
    source: {section: "2.1.5", item: B}
    title: {es: Sellos del obturador, en: Stoplog seals}
    summary:
      es: Los módulos tienen sellos de hule a los lados y abajo.
      en: The modules have rubber seals at the sides and bottom.
    force: must
    check: declared
    for_each: spillway
    when: spillway.control in ["radial_gates", "other_gates"]
    scope: {es: Solo aplica a vertedores con compuertas., en: It applies only to gated spillways.}

  - id: ntc-2.1.5-stoplog-slots
    source: {section: "2.1.5", item: B}
    title: {es: Ranuras del obturador, en: Stoplog slots}
    summary:
      es: Los extremos de los módulos entran en ranuras de las pilas o muros.
      en: The modules' ends sit in slots in the piers or walls.
    force: must
    check: declared
    for_each: spillway
    when: spillway.control in ["radial_gates", "other_gates"]
    scope: {es: Solo aplica a vertedores con compuertas., en: It applies only to gated spillways.}

  - id: ntc-2.1.5-service-bridge
    source: {section: "2.1.5", item: B}
    title: {es: Puente de maniobras, en: Service bridge}
    summary:
      es: Hay un puente de maniobras para compuertas y obturadores, o no es necesario ni conveniente.
      en: There is a service bridge for gates and stoplogs, or none is needed and convenient.
    force: must
    check: judgement
    for_each: spillway
    when: spillway.control in ["radial_gates", "other_gates"]
    scope: {es: Solo aplica a vertedores con compuertas., en: It applies only to gated spillways.}

  - id: ntc-2.1.5-gated-ogee-design
    source: {section: "2.1.5", item: B}
    title: {es: Cimacio con compuertas radiales, en: Ogee under radial gates}
    summary:
      es: >-
        El cimacio se trazó para la carga de diseño con compuertas del todo abiertas, y ese caso usa el
        coeficiente de descarga libre.
      en: >-
        The ogee is shaped for the design head with the gates fully open, and that case uses the free-overflow
        coefficient.
    force: must
    check: declared
    for_each: spillway
    when: spillway.control == "radial_gates"
    scope:
      es: Solo aplica a vertedores con compuertas radiales.
      en: It applies only to spillways with radial gates.

  - id: ntc-2.1.5-gate-seat-position
    source: {section: "2.1.5", item: B}
    title: {es: Apoyo de la compuerta radial, en: Seat of a radial gate}
    summary:
      es: La compuerta apoya aguas abajo de la cresta, a entre 0.10 y 0.30 veces la carga de diseño.
      en: The gate seats downstream of the crest, at 0.10 to 0.30 times the design head.
    force: must
    check: computed
    for_each: spillway
    when: spillway.control == "radial_gates"
    scope:
      es: Solo aplica a vertedores con compuertas radiales.
      en: It applies only to spillways with radial gates.
    require: nearest <= spillway.gate_seat <= farthest
    let:
      nearest:
        formula: least * spillway.design_head
        label: {es: distancia mínima, en: least distance}
        unit: "m"
      farthest:
        formula: most * spillway.design_head
        label: {es: distancia máxima, en: greatest distance}
        unit: "m"
    with: {least: 0.10, most: 0.30}
    given: {spillway.control: radial_gates}
    examples:
      - given: {spillway.design_head: 5 m, spillway.gate_seat: [0.5 m, 1.5 m, 0.49 m, 1.51 m, null]}
        expect: [passed, passed, failed, failed, missing_data]

  - id: ntc-2.1.5-partial-gate-coefficients
    source: {section: "2.1.5", item: B}
    title: {es: Coeficientes con apertura parcial, en: Coefficients at partial opening}
    summary:
      es: >-
        Los coeficientes de las compuertas radiales parcialmente abiertas provienen de la Ref. 8 de la norma.
      en: The coefficients of partly open radial gates come from the norm's Ref. 8.
    force: method
    check: declared
    for_each: spillway
    when: spillway.control == "radial_gates"
    scope:
      es: Solo aplica a vertedores con compuertas radiales.
      en: It applies only to spillways with radial gates.
    doubts: [ntc-missing-references]

  - id: ntc-2.1.5-tunnel-radial-gates
    source: {section: "2.1.5", item: B}
    title: {es: Compuertas de un vertedor en túnel, en: Gates of a tunnel spillway}
    summary:
      es: Un vertedor que descarga en túnel tiene compuertas radiales.
      en: A spillway that discharges into a tunnel has radial gates.
    force: must
    check: data
    for_each: spillway
    when: spillway.has_tunnel
    scope:
      es: Solo aplica a vertedores que descargan en túnel, salvo los de embudo.
      en: It applies only to spillways that discharge into a tunnel, other than shafts.
    require: spillway.control == "radial_gates"
    given: {spillway.discharge: tunnel, spillway.kind: other}
    examples:
      - given: {spillway.control: [radial_gates, other_gates, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-tunnel-polygonal-crest
    source: {section: "2.1.5", item: B}
    title: {es: Cimacio poligonal, en: Polygonal ogee}
    summary:
      es: Con dos o más compuertas, el cimacio de un vertedor en túnel es poligonal en planta.
      en: With two or more gates, a tunnel spillway's ogee is polygonal in plan.
    force: must
    check: data
    for_each: spillway
    when: spillway.has_tunnel and not spillway.is_free and spillway.gate_count >= several
    scope:
      es: Solo aplica a vertedores en túnel con dos o más compuertas.
      en: It applies only to tunnel spillways with two or more gates.
    require: spillway.crest_plan == "polygonal"
    with: {several: 2}
    given: {spillway.discharge: tunnel, spillway.kind: other, spillway.control: radial_gates}
    examples:
      - given:
          spillway.gate_count: [2, 2, 2, 1]
          spillway.crest_plan: [polygonal, straight, null, straight]
        expect: [passed, failed, missing_data, not_applicable]

  - id: ntc-2.1.5-tunnel-width
    source: {section: "2.1.5", item: B}
    title: {es: Ancho del túnel, en: Width of the tunnel}
    summary:
      es: El túnel es más angosto que la estructura de compuertas.
      en: The tunnel is narrower than the gate structure.
    force: must
    check: data
    for_each: spillway
    when: spillway.has_tunnel and not spillway.is_free
    scope:
      es: Solo aplica a vertedores controlados que descargan en túnel.
      en: It applies only to controlled spillways that discharge into a tunnel.
    require: needs(spillway.stations) and width < spillway.gate_structure_width
    let:
      width:
        formula: >-
          max(s.diameter if spillway.chute_shape == "circular" else s.width for s in spillway.stations
          if given(s.diameter)) if
          any(given(s.diameter) for s in spillway.stations) else max(s.diameter for s in spillway.stations)
        label: {es: ancho del túnel, en: tunnel width}
        unit: "m"
    given: {spillway.discharge: tunnel, spillway.kind: other, spillway.control: radial_gates}
    examples:
      - given:
          spillway.stations: [{station: 0 m, width: 12 m}, {station: 20 m, diameter: 6 m}]
          spillway.chute_shape: circular
          spillway.gate_structure_width: [6.1 m, 6 m, null]
        expect: [passed, failed, missing_data]
      - given:
          spillway.stations: [{station: 0 m, width: 12 m}, {station: 20 m, diameter: 6 m}]
          spillway.chute_shape: rectangular
          spillway.gate_structure_width: 7 m
        expect: missing_data

  - id: ntc-2.1.5-trunnion-clearance
    source: {section: "2.1.5", item: B}
    title: {es: Chumaceras fuera del chorro, en: Trunnions clear of the jet}
    summary:
      es: Las chumaceras y los pasadores quedan arriba del chorro con el gasto máximo.
      en: The bearings and pins stand above the jet at the greatest flow.
    force: must
    check: data
    for_each: spillway
    when: spillway.has_tunnel and not spillway.is_free
    scope:
      es: Solo aplica a vertedores controlados que descargan en túnel.
      en: It applies only to controlled spillways that discharge into a tunnel.
    require: >-
      spillway.trunnion_level > spillway.nappe_level or (not given(spillway.nappe_level) and
      spillway.trunnion_level > spillway.highest_level)
    given: {spillway.discharge: tunnel, spillway.kind: other, spillway.control: radial_gates}
    examples:
      - given:
          spillway.trunnion_level: 103 m
          spillway.flood_level: 105 m
          spillway.nappe_level: [102.9 m, 103 m, null]
        expect: [passed, failed, missing_data]
      - given: {spillway.trunnion_level: [105.1 m, 105 m], spillway.flood_level: 105 m}
        expect: [passed, missing_data]

  - id: ntc-2.1.5-tunnel-max-depth
    source: {section: "2.1.5", item: B}
    title: {es: Tirante en el túnel, en: Depth in the tunnel}
    summary:
      es: El túnel trabaja como canal, con tirante de hasta 0.80 del diámetro al gasto máximo.
      en: The tunnel runs with a free surface, at most 0.80 of its diameter deep at the greatest flow.
    force: must
    check: computed
    for_each: spillway
    when: spillway.has_tunnel
    scope:
      es: Solo aplica a vertedores que descargan en túnel, salvo los de embudo.
      en: It applies only to spillways that discharge into a tunnel, other than shafts.
    require: spillway.tunnel_filling <= most
    with: {most: 0.80}
    given: {spillway.discharge: tunnel, spillway.kind: other}
    examples:
      - given: {spillway.tunnel_filling: [0.8, 0.81, null]}
        expect: [passed, failed, missing_data]
