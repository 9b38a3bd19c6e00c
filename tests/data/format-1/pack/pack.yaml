format: 1
id: own
tables:
  heads:
    title: {es: Cargas mínimas, en: Least heads}
    source: {section: "1"}
    keys: [choice]
    columns: {least: mca}
    rows: [[gravity, 10], [secondary_pumping, 20]]
rules:
  - id: own-1
    source: {section: "1", page: 1}
    title: {es: Carga mínima, en: Least head}
    summary: {es: Según la distribución., en: By the kind of distribution.}
    force: must
    check: computed
    for_each: node
    when: not node.is_source
    require: node.pressure >= heads[network.distribution]
