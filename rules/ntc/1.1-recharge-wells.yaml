rules:
  - id: ntc-1.1-recharge-wells
    source: {section: "1.1"}
    title: {es: Pozos para recarga de acuíferos, en: Wells for aquifer recharge}
    summary:
      es: El agua del vaso se infiltra por pozos proyectados para ello, a partir de mediciones directas en campo.
      en: The reservoir's water is infiltrated through wells designed for it, from direct field measurements.
    force: must
    check: declared
    for_each: reservoir
    when: reservoir.purpose == "aquifer_recharge"
    scope:
      es: Solo aplica a vasos para recarga de acuíferos.
      en: It applies only to reservoirs for aquifer recharge.
