# Flows, losses and heads of a hydrant network.
constants:
  fire_hydrant_flow:
    label: {es: gasto por hidrante, en: flow per hydrant}
    value: 2.82 L/s
    source: {section: "2.6.4", item: A}
  fire_hose_pressure:
    label: {es: presión máxima en la manguera, en: greatest pressure at the hose}
    value: 4.2 kg/cm2
    source: {section: "2.6.4", item: D}

tables:
  fire_simultaneous_hydrants:
    title: {es: Hidrantes en uso simultáneo, en: Hydrants in simultaneous use}
    source: {section: "2.6.4", item: A, table: "2-16"}
    keys: [m2]
    columns: {hydrants: number}
    rows:
      - [2500..5000, 2]
      - [5000..7500, 3]
      - ["> 7500", 4]
    otherwise: [[1, 2]]
    doubt: ntc-hydrant-bands

  fire_pipe_diameters:
    title: {es: Diámetro de alimentación a hidrantes, en: Diameter of pipes feeding hydrants}
    source: {section: "2.6.4", item: B}
    keys: [number]
    columns: {short: mm, long: mm}  # Runs of up to 1,000 m, and longer ones.
    rows:
      - ["<= 1", 50, 50]
      - [2, 64, 64]
      - [3, 75, 75]
      - [">= 4", 75, 100]
    between: neighbours
    doubt: ntc-fire-pipe-sizes

values:
  fire_system.hydrants_in_use:
    label: {es: hidrantes simultáneos de cálculo, en: simultaneous hydrants for the calculation}
    formula: max(fire_system.simultaneous_hydrants, listed) if given(fire_system.simultaneous_hydrants) else listed
    let: {listed: "fire_simultaneous_hydrants[fire_system.protected_area]"}
    clause: ntc-2.6.4-simultaneous-hydrants
    examples:
      - given: {fire_system.built_area: [2499 m2, 2500 m2, 4999 m2, 5000 m2, 5001 m2, 7500 m2, 7501 m2]}
        expect: [1..2, 2, 2, 2..3, 3, 3, 4]
      - {given: {fire_system.built_area: 6000 m2, fire_system.simultaneous_hydrants: [2, 4]}, expect: [3, 4]}

  fire_pipe.open_hydrants:
    label: {es: hidrantes simultáneos que alimenta, en: simultaneous hydrants fed}
    formula: min(fire_pipe.hydrants, fire_system.hydrants_in_use)
    examples:
      - {given: {fire_pipe.hydrants: [1, 5], fire_system.built_area: 6000 m2}, expect: [1, 3]}

  fire_pipe.lone_loss:
    label: {es: pérdida con un solo hidrante, en: loss with one hydrant open}
    formula: quantity(manning_constant * n ** 2 * length * number(fire_hydrant_flow, "m3/s") ** 2 / bore ** (16 / 3), "m")
    let:
      length: number(fire_pipe.length + max(fire_pipe.equivalent_length, 0), "m")
      bore: number(fire_pipe.bore, "m")
      own: fire_pipe.manning_n
      tabulated: pressure_pipe_roughness[fire_pipe.material, "new"]
      listed: given(tabulated) or not given(fire_pipe.material)
      least: tabulated if listed else pressure_pipe_roughness["pvc", "new"]
      n: either(own, max(own, least), "ntc-building-roughness") if given(own) or not listed else least
    unit: m
    assumes:
      when: given(fire_pipe.material) and not given(tabulated) and given(own)
      es: La norma no da la n de Manning del cobre ni de otros materiales de edificios; se usa la del proyecto.
      en: The norm gives no Manning n for copper and some other building materials; the project's is used.
    given: {fire_pipe.length: 8 m, fire_pipe.equivalent_length: 2 m, fire_pipe.inner_diameter: 50 mm}
    examples:
      - given: {fire_pipe.material: [copper, copper, unlined_steel], fire_pipe.manning_n: [0.010, null, null]}
        expect: [0.7111 m, unknown, 1.394 m]

  fire_pipe.design_loss:
    label: {es: pérdida con el gasto de diseño, en: loss at the design flow}
    formula: fire_pipe.lone_loss * fire_pipe.open_hydrants ** 2
    unit: m
    examples:
      - {given: {fire_pipe.lone_loss: 0.5 m, fire_pipe.open_hydrants: 3}, expect: 4.5 m}

  fire_zone.design_head:
    label: {es: nivel piezométrico de diseño, en: design piezometric level}
    formula: fire_zone.level + head(fire_zone.pressure)
    examples:
      - {given: {fire_zone.level: -3 m, fire_zone.pressure: 6 kg/cm2}, expect: 57 m}

  fire_zone.static_head:
    label: {es: nivel piezométrico estático, en: static piezometric level}
    # Without the pressure at no flow, all that is known is that it is not below the design one.
    formula: fire_zone.level + head(first(shut, max(shut, fire_zone.pressure)))
    let: {shut: fire_zone.static_pressure}
    examples:
      - given: {fire_zone.level: -3 m, fire_zone.pressure: 60 mca, fire_zone.static_pressure: [7 kg/cm2, null]}
        expect: [67 m, unknown]

  fire_hydrant.pressure:
    label: {es: carga en la válvula del hidrante, en: head at the hydrant's valve}
    formula: pressure(fire_hydrant.design_head - fire_hydrant.level)
    unit: mca
    examples:
      - {given: {fire_hydrant.design_head: 55 m, fire_hydrant.level: 4 m}, expect: 51 mca}

  fire_hydrant.lone_pressure:
    label: {es: carga máxima con solo ese hidrante abierto, en: greatest head with only that hydrant open}
    formula: pressure(fire_hydrant.lone_head - fire_hydrant.level)
    unit: mca
    examples:
      - {given: {fire_hydrant.lone_head: 65 m, fire_hydrant.level: 4 m}, expect: 61 mca}
