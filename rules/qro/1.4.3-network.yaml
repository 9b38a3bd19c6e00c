rules:
  - id: qro-1.4.3-min-diameter
    source: {section: "1.4.3", page: 21, also: [{section: "1.6", page: 25}]}
    title: {es: Diámetro mínimo de la red, en: Minimum network diameter}
    summary:
      es: Los tramos de la red son de 3 pulg o más. En condominios, la sección 1.6 admite 2 pulg.
      en: Network pipes are 3 in or larger. In condominiums, section 1.6 allows 2 in.
    force: must
    check: data
    topic: network-min-diameter
    for_each: pipe
    with: {minimum: 3 in, reduced: 2 in}
    let:
      condominium: development.regime in ["condominium", "condominium_unit"]
    require: pipe.diameter >= (reduced if may_reduce else minimum)
    readings:
      - label:
          es: Se admiten 2 pulg solo en condominios con bombeo secundario
          en: 2 in is allowed only in condominiums with secondary pumping
        let: {may_reduce: condominium and network.distribution == "secondary_pumping"}
      - label: {es: Se admiten 2 pulg en cualquier condominio, en: 2 in is allowed in any condominium}
        let: {may_reduce: condominium}
    doubts: [qro-min-diameter]
    given: {development.regime: subdivision, network.distribution: gravity}
    examples:
      - given: {pipe.diameter: [3 in, 75 mm, 2.9 in, null]}
        expect: [passed, passed, failed, missing_data]
      - given: {development.regime: condominium, pipe.diameter: [2 in, 1.95 in]}
        expect: [ambiguous, failed]
      - given: {development.regime: condominium, network.distribution: secondary_pumping, pipe.diameter: 2 in}
        expect: passed

doubts:
  qro-min-diameter:
    resolution: readings
    es: >-
      La sección 1.4.3 fija 3 pulg sin excepción; la 1.6, que trata del bombeo secundario, admite 2 pulg
      en condominios. No queda claro si eso vale también para un condominio servido por gravedad.
    en: >-
      Section 1.4.3 sets 3 in with no exception; 1.6, on secondary pumping, allows 2 in in condominiums.
      It is not clear whether that also holds for a gravity-fed condominium.
