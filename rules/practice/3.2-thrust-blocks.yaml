# Thrust blocks at a line's bends.
constants:
  water_density:
    label: {es: densidad del agua, en: density of water}
    value: 1000 kg/m3
    source: {section: "3.2.2"}

values:
  line_fitting.design_pressure:
    label: {es: presión de diseño del atraque, en: design pressure of the block}
    let:
      here: max(line_fitting.static_pressure, line_fitting.pressure + line.borne_surge)
      greatest: max(line.static_pressure, line.working_pressure + line.borne_surge)
    # Wherever the bend is, it bears no more than the line's greatest pressure.
    formula: min(here, greatest) if not given(line_fitting.station) else here
    unit: mca
    clause: practice-3.2.2-thrust-block
    examples:
      - given: {line_fitting.station: 5 m, line_fitting.pressure: 60 mca, line.borne_surge: 30 mca, line_fitting.static_pressure: [80 mca, 95 mca]}
        expect: [90 mca, 95 mca]

  line_fitting.thrust:
    label: {es: empuje en el codo, en: thrust at the bend}
    let:
      push: water_density * (gravity * head(line_fitting.design_pressure) + line.velocity ** 2)
    formula: 2 * pi / 4 * line.bore ** 2 * push * sin(line_fitting.angle / 2)
    unit: kgf
    clause: practice-3.2.2-thrust-block
    doubts: [practice-thrust-blocks]
    given: {line.inner_diameter: 225 mm, line.velocity: 1.2 m/s}
    examples:
      - given: {line_fitting.design_pressure: [2.86 mca, 125.7 mca], line_fitting.angle: [22.5°, 45°]}
        expect: [46.65 kgf, 3830 kgf]
        note: The thesis's bends 1 and 38.

rules:
  - id: practice-3.2.2-thrust-block
    source: {section: "3.2.2"}
    title: {es: Atraques en los codos, en: Thrust blocks at bends}
    summary:
      es: >-
        El atraque resiste 1.2 veces el empuje del codo, con golpe de ariete: por su peso (concreto de 2,400 kg/m³ y 15° de
        fricción, si no se indica otra) o por su apoyo contra el terreno.
      en: >-
        The block resists 1.2 times the bend's thrust, surge included: by its weight (concrete of 2,400 kg/m³ and 15° of
        friction, unless another is given) or by bearing on the ground.
    force: must
    check: computed
    for_each: line_fitting
    when: line_fitting.kind in ["bend", "mitre_bend"]
    scope: {es: Solo aplica a los codos de las líneas., en: It applies only to the bends of lines.}
    with: {safety: 1.2, usual_angle: 15°, concrete: 2400 kg/m3}
    let:
      load: safety * line_fitting.thrust / gravity
      volume:
        label: {es: volumen necesario del atraque, en: block volume needed}
        formula: load / tan(first(line.soil_friction_angle, usual_angle)) / concrete
        unit: m3
      area:
        label: {es: área de apoyo necesaria, en: bearing area needed}
        formula: load / (water_density * head(line.soil_bearing_capacity))
        unit: m2
    require: >-
      (line_fitting.block_volume >= volume or line_fitting.block_bearing_area >= area)
      if given(line_fitting.block_bearing_area) else line_fitting.block_volume >= volume
    doubts: [practice-thrust-blocks]
    given: {line_fitting.kind: bend, line_fitting.thrust: 46.65 kgf}
    examples:
      - given: {line_fitting.block_volume: [0.088 m3, 0.070 m3, null]}
        expect: [passed, failed, missing_data]
        limit: 0.08703 m3
        note: The thesis's worked example finds 0.087 m3; its table gives this bend 0.070.
      - given:
          {line_fitting.thrust: 5000 kgf, line_fitting.block_volume: 0.5 m3, line.soil_bearing_capacity: 1 kg/cm2,
           line_fitting.block_bearing_area: [0.61 m2, 0.59 m2]}
        expect: [passed, failed]

  - id: practice-3.2.3-anchorage
    source: {section: "3.2.3", also: [{section: "3.3.3"}]}
    title: {es: Anclaje de la línea, en: Anchorage of the line}
    summary:
      es: Todos los codos, transiciones y terminales llevan atraque, apoyado en la zanja y colado antes de la prueba hidrostática.
      en: Every bend, transition and end has a thrust block that bears on the trench and is cast before the pressure test.
    force: should
    check: declared
    for_each: line

doubts:
  practice-thrust-blocks:
    resolution: correct
    es: >-
      El ejemplo de la tesis usa el seno de medio ángulo y divide el empuje entre tan 15°; su tabla lo multiplica por la
      tangente y da atraques mucho menores. Se sigue el ejemplo, que es el que cumple el equilibrio.
    en: >-
      The thesis's example uses the sine of half the angle and divides the thrust by tan 15°; its table multiplies by the
      tangent and gives much smaller blocks. The example is followed, since it is the one in equilibrium.
