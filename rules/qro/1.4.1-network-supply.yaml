rules:
  - id: qro-1.1.3-network-design-flow
    source: {section: "1.1.3", page: 6}
    title: {es: Gasto de diseño de la red, en: Design flow of the network}
    summary:
      es: Las demandas cargadas a la red suman al menos el gasto máximo horario.
      en: The demands loaded on the network add up to at least the maximum hourly flow.
    force: must
    check: computed
    for_each: network
    topic: network-design-flow
    require: covers(network.total_demand, demand.max_hourly_flow)
    given: {demand.max_hourly_flow: 10.00 L/s}
    examples:
      - given: {network.total_demand: [10.00 L/s, 12.00 L/s, 9.90 L/s, null]}
        expect: [passed, passed, failed, missing_data]
      - given: {network.nodes: [{demand: 4 L/s}, {demand: 5.9 L/s}, {demand: 0 L/s}]}
        expect: failed

  - id: qro-1.4.1-gravity-distribution
    source: {section: "1.4.1", page: 18}
    title: {es: Distribución por gravedad, en: Distribution by gravity}
    summary:
      es: La distribución es por gravedad, o ni el terreno ni un tanque elevado pueden dar la carga necesaria.
      en: Distribution is by gravity, or neither high ground nor an elevated tank can give the head needed.
    force: must
    check: declared
    for_each: network
    require: network.distribution == "gravity" or declared() or undecided("qro-gravity-or-pumping")
    doubts: [qro-gravity-or-pumping]
    examples:
      - given: {network.distribution: [gravity, secondary_pumping, null]}
        expect: [passed, missing_data, missing_data]
      - given: {network.distribution: secondary_pumping, declared: [yes, no]}
        expect: [passed, ambiguous]

  - id: qro-1.4.1-direct-pumping-head
    source: {section: "1.4.1", page: 18, also: [{section: "1.6", page: 26}]}
    title: {es: Carga del bombeo directo a la red, en: Head of direct pumping into the network}
    summary:
      es: >-
        El bombeo directo da carga suficiente a los puntos que sirve. La sección no fija una cifra; se usan
        los 2.0 kg/cm² de la 1.6.
      en: >-
        Direct pumping gives enough head to the points it serves. The section sets no figure; the 2.0 kg/cm²
        of 1.6 is used.
    force: must
    check: computed
    for_each: network
    when: network.distribution == "secondary_pumping"
    scope:
      es: Solo aplica donde la red se alimenta por bombeo secundario.
      en: It only applies where secondary pumping feeds the network.
    require: network.lowest_pressure >= minimum
    with: {minimum: 2.0 kg/cm2}
    doubts: [qro-pressure-limits]
    given: {network.distribution: secondary_pumping}
    examples:
      - given: {network.lowest_pressure: [20 mca, 19.9 mca, null]}
        expect: [passed, failed, missing_data]
      - {given: {network.distribution: gravity}, expect: not_applicable}

  - id: qro-1.6-min-diameter
    source: {section: "1.6", page: 25}
    title: {es: Diámetro mínimo con bombeo secundario, en: Minimum diameter under secondary pumping}
    summary:
      es: >-
        Con bombeo secundario, los tramos son de 3 pulg o más; en condominios, de 2 pulg o más si el gasto lo
        permite.
      en: >-
        Under secondary pumping, pipes are 3 in or larger; in condominiums, 2 in or larger if the flow allows.
    force: must
    check: data
    for_each: pipe
    when: network.distribution == "secondary_pumping"
    scope:
      es: Solo aplica donde la red se alimenta por bombeo secundario.
      en: It only applies where secondary pumping feeds the network.
    require: >-
      pipe.diameter >= (reduced if development.regime in ["condominium", "condominium_unit"] else minimum)
    with: {minimum: 3 in, reduced: 2 in}
    doubts: [qro-min-diameter, qro-nominal-diameter, qro-secondary-pumping-scope]
    given: {network.distribution: secondary_pumping, development.regime: subdivision}
    examples:
      - given: {pipe.diameter: [3 in, 2.9 in, null]}
        expect: [passed, failed, missing_data]
      - given: {development.regime: condominium_unit, pipe.diameter: [2 in, 1.95 in]}
        expect: [passed, failed]
      - {given: {network.distribution: gravity, pipe.diameter: 1 in}, expect: not_applicable}

  - id: qro-1.6-min-pressure
    source: {section: "1.6", page: 26}
    title: {es: Presión mínima con bombeo secundario, en: Minimum pressure under secondary pumping}
    summary:
      es: >-
        Con bombeo secundario, la presión en la red es de al menos 2.0 kg/cm² (20 mca) en la hora de máximo
        consumo.
      en: Under secondary pumping, network pressure is at least 2.0 kg/cm² (20 m of water) in the peak hour.
    force: must
    check: computed
    for_each: node
    topic: network-min-pressure
    when: network.distribution == "secondary_pumping" and node.serves_users
    scope:
      es: Solo aplica donde la red se alimenta por bombeo secundario.
      en: It only applies where secondary pumping feeds the network.
    require: node.pressure >= minimum
    with: {minimum: 2.0 kg/cm2}
    doubts: [qro-pressure-limits, qro-secondary-pumping-scope]
    given: {network.distribution: secondary_pumping}
    examples:
      - given: {node.pressure: [20 mca, 19.9 mca, null]}
        expect: [passed, failed, missing_data]
      - {given: {network.distribution: gravity, node.pressure: 12 mca}, expect: not_applicable}

  - id: qro-1.6-max-pressure
    source: {section: "1.6", page: 26}
    title: {es: Presión máxima con bombeo secundario, en: Maximum pressure under secondary pumping}
    summary:
      es: Con bombeo secundario, la presión en la red no pasa de 3.5 kg/cm² (35 mca).
      en: Under secondary pumping, network pressure does not exceed 3.5 kg/cm² (35 m of water).
    force: must
    check: computed
    for_each: node
    topic: network-max-pressure
    when: network.distribution == "secondary_pumping" and node.serves_users
    scope:
      es: Solo aplica donde la red se alimenta por bombeo secundario.
      en: It only applies where secondary pumping feeds the network.
    with: {maximum: 3.5 kg/cm2}
    readings:
      - label: {es: En la hora de máximo consumo, en: In the peak hour}
        require: node.pressure <= maximum
      - label: {es: También sin consumo, en: Also with no demand}
        require: node.pressure <= maximum and node.static_pressure <= maximum
    doubts: [qro-pressure-limits, qro-max-pressure-state, qro-secondary-pumping-scope]
    given: {network.distribution: secondary_pumping}
    examples:
      - given:
          node.pressure: [35 mca, 35.1 mca, 30 mca, 30 mca]
          node.static_pressure: [35 mca, 35.1 mca, 35.1 mca, null]
        expect: [passed, failed, ambiguous, missing_data]
      - {given: {network.distribution: gravity, node.pressure: 45 mca}, expect: not_applicable}

  - id: qro-1.6-network-sectors
    source: {section: "1.6", item: C, page: 27}
    title: {es: Sectorización con bombeo central, en: Sectors under central pumping}
    summary:
      es: La red está dividida en sectores que permiten controlar y regular los volúmenes.
      en: The network is divided into sectors that allow volumes to be controlled and regulated.
    force: should
    check: declared
    for_each: network
    when: network.distribution == "secondary_pumping"
    scope:
      es: Solo aplica donde la red se alimenta por bombeo secundario.
      en: It only applies where secondary pumping feeds the network.
    doubts: [qro-central-pumping-list]
    examples:
      - given: {network.distribution: [secondary_pumping, gravity], declared: yes}
        expect: [passed, not_applicable]

doubts:
  qro-gravity-or-pumping:
    resolution: readings
    es: >-
      La sección 1.4.1 pide gravedad siempre que el terreno o un tanque elevado den la carga, pero la norma
      regula el bombeo directo como una opción normal. Puede ser una obligación o una preferencia.
    en: >-
      Section 1.4.1 calls for gravity wherever the ground or an elevated tank gives the head, yet the norm
      regulates direct pumping as a normal option. It may be a duty or a preference.
  qro-pressure-limits:
    resolution: correct
    es: >-
      Los 10 mca de la sección 1.4.3 valen para toda red; los 20 a 35 mca de la 1.6, además, con bombeo
      secundario. El capítulo no fija presión máxima para una red por gravedad.
    en: >-
      The 10 m of section 1.4.3 holds for every network; the 20 to 35 m of 1.6 holds in addition under
      secondary pumping. The chapter sets no maximum for a gravity network.
  qro-max-pressure-state:
    resolution: readings
    es: >-
      La sección 1.6 no dice con qué consumo se revisan los 3.5 kg/cm². La red se calcula con el gasto máximo
      horario, pero la presión es mayor sin consumo.
    en: >-
      Section 1.6 does not say at what demand the 3.5 kg/cm² is checked. The network is calculated at the
      maximum hourly flow, but pressure is higher with no demand.
