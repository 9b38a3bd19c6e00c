rules:
  - id: ntc-1.2.4-hydrological-study
    source: {section: "1.2.4"}
    title: {es: Estudio hidrológico del cauce, en: Hydrological study of the watercourse}
    summary:
      es: >-
        El gasto de diseño proviene de un estudio hidrológico completo de la cuenca, con registros de aforos y
        de lluvia.
      en: >-
        The design flow comes from a full hydrological study of the basin, with stream gauge and rainfall
        records.
    force: must
    check: declared
    for_each: river_work
    doubts: [ntc-river-return-period]

  - id: ntc-1.2.4-return-period
    source: {section: "1.2.4", table: "1-6"}
    title: {es: Periodo de retorno en cauces naturales, en: Return period for natural watercourses}
    summary:
      es: >-
        El periodo de retorno es de al menos 5 años en zona agrícola, 10 si hay infraestructura expuesta, 50
        en poblaciones de menos de 10,000 habitantes y 100 en las mayores.
      en: >-
        The return period is at least 5 years in farmland, 10 where infrastructure is at risk, 50 in towns of
        under 10,000 people and 100 in larger ones.
    force: must
    check: data
    for_each: river_work
    require: river_work.return_period >= river_return_periods[river_work.setting, river_work.population]
    doubts: [ntc-river-return-period]
    examples:
      - given:
          river_work.setting: [farmland, farmland_with_infrastructure, other, null]
          river_work.return_period: 5 años
        expect: [passed, failed, not_computable, missing_data]
        limit: [5 años, 10 años, unknown, unknown]
      - given:
          river_work.setting: town
          river_work.population: [9999, 10000, 10001, null]
          river_work.return_period: 50 años
        expect: [passed, ambiguous, failed, missing_data]
        limit: [50 años, 50..100 años, 100 años, 50..100 años]
      - given: {river_work.setting: town, river_work.return_period: 100 años}
        expect: passed

  - id: ntc-1.2.5-crop-plan
    source: {section: "1.2.5", item: A}
    title: {es: Plan de cultivos, en: Crop plan}
    summary:
      es: Hay un plan de cultivos, sustentado en un estudio económico y agrológico de la zona.
      en: There is a crop plan, backed by an economic and agrological study of the area.
    force: must
    check: declared
    for_each: irrigation_area

  - id: ntc-1.2.5-irrigation-design-flow
    source: {section: "1.2.5", item: B}
    title: {es: Gastos de diseño para riego, en: Irrigation design flows}
    summary:
      es: >-
        Las láminas de riego, las demandas y los gastos por coeficientes unitarios se obtuvieron con los
        lineamientos de la CNA.
      en: >-
        Irrigation depths, demands and flows from unit coefficients were worked out under the CNA's
        guidelines.
    force: must
    check: declared
    for_each: irrigation_area
    doubts: [ntc-missing-references]

tables:
  river_return_periods:
    title: {es: Periodo de retorno para cauces naturales, en: Return period for natural watercourses}
    source: {section: "1.2.4", table: "1-6"}
    keys: [choice, hab]
    columns: {period: años}
    rows:
      - [farmland, any, 5]
      - [farmland_with_infrastructure, any, 10]
      - [town, "<= 10000", 50]
      - [town, ">= 10000", 100]
    doubt: ntc-river-return-period

doubts:
  ntc-river-return-period:
    resolution: readings
    es: >-
      La Tabla 1-6 no asigna periodo a una población de justo 10,000 habitantes (50 o 100 años) ni a otros
      entornos. Sus periodos se toman como mínimos, y la «avenida máxima probable» de 1.2.4, como la avenida
      de ese periodo.
    en: >-
      Tabla 1-6 gives no period for a town of exactly 10,000 (50 or 100 years) or for other settings. Its
      periods are taken as minimums, and the "probable maximum flood" of 1.2.4 as the flood of that period.
