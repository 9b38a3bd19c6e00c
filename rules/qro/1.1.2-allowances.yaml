tables:
  allowances_per_unit:
    title: {es: Dotación por unidad, en: Allowance per unit}
    source: {section: "1.1.2", table: 1.1.2.a, page: 4}
    keys: [choice]
    columns: {rate: L/unidad/día}
    doubt: qro-allowance-missing-band
    rows:
      - [[restaurant, food_service, economy_kitchen], 12]  # person, meal
      - [car_wash, 60]  # car
      - [laundry, 40]  # kg of clothes
      - [market, 100]  # stall
      - [public_showers, 300]  # use
      - [hospital, 500]  # bed; up to hospital_top_allowance
      - [health_centre, 350]  # bed
      - [care_home, 150]  # bed
      - [nursery, 60]  # person, staff included
      - [[elementary_school, teaching_staff], 20]  # person and shift
      - [high_school, 25]  # pupil and shift
      - [exhibition, 10]  # visitor
      - [entertainment, 6]  # seat
      - [social_recreation, 25]  # visitor
      - [sport_with_showers, 150]  # seat
      - [stadium, 10]  # seat
      - [animals, 25]
      - [[prison, barracks], 150]  # person
      - [industry_with_showers, 100]  # worker
      - [other_industry, 30]  # worker
      - [transport_station, 10]  # passenger
      - [sheep_and_goats, 20]  # head
      - [cattle_and_horses, 40]  # head
      - [poultry, 0.4]  # head
      - [motel, 200]  # room
      - [luxury_hotel, 1000]  # room
      - [hotel_4_to_5_stars, 750]  # room
      - [hotel_1_to_3_stars, 400]  # room
      - [public_toilets, 20]  # use
      - [flour_tortillas, 40]  # sack
      - [maize_tortillas, 60]  # sack
      - [nixtamal_mill, 0.5]  # kg
      - [brickworks, 0.8]  # piece

  allowances_per_area:
    title: {es: Dotación por superficie, en: Allowance per area}
    source: {section: "1.1.2", table: 1.1.2.a, page: 4}
    keys: [choice]
    columns: {rate: L/m2/día}
    doubt: qro-allowance-missing-band
    rows:
      - [[offices, petrol_station, green_cemetery], 6]
      - [dry_shop, 6]  # with a toilet in every unit
      - [economy_kitchen, 12]
      - [[garden, park, irrigation_hydrant], 5]
      - [church, 2]

  allowances_by_band:
    title: {es: Dotación por intervalo de superficie, en: Allowance by band of area}
    source: {section: "1.1.2", table: 1.1.2.a, page: 4}
    keys: [choice]
    columns: {under_500: L/m2/día, to_1000: L/m2/día, to_1500: L/m2/día, larger: L/m2/día}
    doubt: qro-allowance-missing-band
    rows:
      - [[dry_shop, dry_industry, industry_with_showers], 6, 3, 1.5, 1]
      - [[car_park, dry_cemetery], 2, 1, 0.5, null]

constants:
  hospital_top_allowance:
    label: {es: dotación máxima de hospitales, en: highest hospital allowance}
    value: 800 L/cama/día
    source: {section: "1.1.2", table: 1.1.2.a, page: 4}

values:
  demand.housing_allowance:
    label: {es: dotación habitacional de la norma, en: the norm's housing allowance}
    formula: >-
      administrations if given(demand.allowance_class) and demand.allowance_class == "administrations" else
      domestic
    with: {domestic: 200 L/hab/día, administrations: 150 L/hab/día}
    clause: qro-1.1.2-residential-allowance
    examples:
      - given: {demand.allowance_class: [null, domestic, administrations]}
        expect: [200 L/hab/día, 200 L/hab/día, 150 L/hab/día]

  demand.lists_uses:
    label: {es: el proyecto enumera sus giros, en: the project lists its uses}
    formula: given(demand.uses)
    examples:
      - {given: {demand.uses: []}, expect: yes}
      - {given: {}, expect: no}

  water_use.by_area:
    label: {es: dotación por superficie, en: allowance by area}
    formula: >-
      water_use.kind in ["offices", "dry_shop", "economy_kitchen", "dry_industry", "car_park", "garden", "park",
      "petrol_station", "irrigation_hydrant", "green_cemetery", "dry_cemetery", "church"]
    examples:
      - {given: {water_use.kind: [offices, hospital]}, expect: [yes, no]}

  water_use.has_extra_area:
    label: {es: industria con regaderas y superficie adicional, en: industry with showers and additional area}
    formula: water_use.kind == "industry_with_showers" and given(water_use.area)
    examples:
      - {given: {water_use.kind: industry_with_showers, water_use.area: [300 m2, null]}, expect: [yes, no]}

  water_use.counts_workers:
    label: {es: dotación por trabajador, en: allowance per worker}
    formula: water_use.kind in ["industry_with_showers", "other_industry"]
    examples:
      - {given: {water_use.kind: [other_industry, market]}, expect: [yes, no]}

  demand.has_one_workforce:
    label: {es: un solo giro con dotación por trabajador, en: only one use with an allowance per worker}
    formula: count(u for u in demand.uses if u.counts_workers) == 1
    examples:
      - {given: {demand.uses: [{kind: other_industry}, {kind: park}]}, expect: yes}

  water_use.daily_units:
    label: {es: cantidad en el día, en: units in the day}
    let: {own: "water_use.units * first(water_use.shifts, 1)"}
    formula: first(own, development.workers) if water_use.counts_workers and demand.has_one_workforce else own
    unit: unidades
    doubts: [qro-nonresidential-demand]
    assumes:
      when: water_use.counts_workers and demand.has_one_workforce and not given(water_use.units)
      es: La dotación por trabajador se aplicó a todos los trabajadores del desarrollo.
      en: The allowance per worker was applied to all the development's workers.
    given: {development.workers: 90 hab}
    examples:
      - given: {water_use.kind: high_school, water_use.units: [300, 300, null], water_use.shifts: [2, null, 2]}
        expect: [600 unidades, 300 unidades, unknown]
      - {given: {water_use.kind: other_industry}, expect: 90 unidades}

  water_use.least_unit_rate:
    label: {es: dotación de la norma, en: the norm's allowance}
    formula: allowances_per_unit[water_use.kind]
    clause: qro-1.1.2-nonresidential-allowance
    examples:
      - given: {water_use.kind: [restaurant, car_wash, laundry, market]}
        expect: [12 L/unidad/día, 60 L/unidad/día, 40 L/unidad/día, 100 L/unidad/día]
      - given: {water_use.kind: [public_showers, hospital, health_centre, care_home]}
        expect: [300 L/unidad/día, 500 L/unidad/día, 350 L/unidad/día, 150 L/unidad/día]
      - given: {water_use.kind: [nursery, elementary_school, teaching_staff, high_school]}
        expect: [60 L/unidad/día, 20 L/unidad/día, 20 L/unidad/día, 25 L/unidad/día]
      - given: {water_use.kind: [exhibition, food_service, entertainment, social_recreation]}
        expect: [10 L/unidad/día, 12 L/unidad/día, 6 L/unidad/día, 25 L/unidad/día]
      - given: {water_use.kind: [sport_with_showers, stadium, animals, prison]}
        expect: [150 L/unidad/día, 10 L/unidad/día, 25 L/unidad/día, 150 L/unidad/día]
      - given: {water_use.kind: [barracks, industry_with_showers, other_industry, transport_station]}
        expect: [150 L/unidad/día, 100 L/unidad/día, 30 L/unidad/día, 10 L/unidad/día]
      - given: {water_use.kind: [sheep_and_goats, cattle_and_horses, poultry, motel]}
        expect: [20 L/unidad/día, 40 L/unidad/día, 0.4 L/unidad/día, 200 L/unidad/día]
      - given: {water_use.kind: [luxury_hotel, hotel_4_to_5_stars, hotel_1_to_3_stars, public_toilets]}
        expect: [1000 L/unidad/día, 750 L/unidad/día, 400 L/unidad/día, 20 L/unidad/día]
      - given: {water_use.kind: [flour_tortillas, maize_tortillas, nixtamal_mill, brickworks]}
        expect: [40 L/unidad/día, 60 L/unidad/día, 0.5 L/unidad/día, 0.8 L/unidad/día]
      - {given: {water_use.kind: other}, expect: unknown}

  water_use.most_unit_rate:
    label: {es: dotación más alta de la norma, en: the norm's highest allowance}
    formula: hospital_top_allowance if water_use.kind == "hospital" else water_use.least_unit_rate
    examples:
      - {given: {water_use.kind: [hospital, motel]}, expect: [800 L/cama/día, 200 L/cuarto/día]}

  water_use.band_rate:
    label: {es: dotación del intervalo de superficie, en: allowance of the area's band}
    with: {a: 500 m2, after_a: 501 m2, b: 1000 m2, after_b: 1001 m2, c: 1500 m2, after_c: 1501 m2}
    let:
      area: water_use.area
      r1: allowances_by_band[water_use.kind].under_500
      r2: allowances_by_band[water_use.kind].to_1000
      r3: allowances_by_band[water_use.kind].to_1500
      r4: allowances_by_band[water_use.kind].larger
    formula: >-
      r1 if area < a else either(r1, r2, "qro-allowance-band-gaps") if area < after_a else r2 if area <= b else
      either(r2, r3, "qro-allowance-band-gaps") if area < after_b else r3 if area <= c else either(r3, r4,
      "qro-allowance-band-gaps") if area < after_c else r4
    unit: L/m2/día
    given: {water_use.kind: dry_shop}
    examples:
      - given: {water_use.area: [499 m2, 500 m2, 501 m2, 1000 m2]}
        expect: [6 L/m2/día, 3..6 L/m2/día, 3 L/m2/día, 3 L/m2/día]
      - given: {water_use.area: [1000.5 m2, 1001 m2, 1500 m2, 1500.5 m2, 1501 m2]}
        expect: [1.5..3 L/m2/día, 1.5 L/m2/día, 1.5 L/m2/día, 1..1.5 L/m2/día, 1 L/m2/día]
      - given: {water_use.kind: car_park, water_use.area: [400 m2, 800 m2, 1200 m2, 1600 m2]}
        expect: [2 L/m2/día, 1 L/m2/día, 0.5 L/m2/día, unknown]

  water_use.sliced_rate:
    label:
      es: dotación media, con cada intervalo sobre su parte
      en: mean allowance, with each band on its own slice
    with: {a: 500 m2, b: 1000 m2, c: 1500 m2}
    let: {area: water_use.area}
    formula: >-
      (allowances_by_band[water_use.kind].under_500 * min(area, a) + allowances_by_band[water_use.kind].to_1000
      * (min(max(area, a), b) - a) + allowances_by_band[water_use.kind].to_1500 * (min(max(area, b), c) - b) +
      allowances_by_band[water_use.kind].larger * (max(area, c) - c)) / area
    unit: L/m2/día
    examples:
      - given: {water_use.kind: dry_shop, water_use.area: [400 m2, 1200 m2, 2000 m2]}
        expect: [6 L/m2/día, 4 L/m2/día, 2.875 L/m2/día]
        note: 3000 + 1500 + 300 L over 1200 m²; 3000 + 1500 + 750 + 500 L over 2000 m².
      - {given: {water_use.kind: car_park, water_use.area: 1000 m2}, expect: 1.5 L/m2/día}

  water_use.area_rate:
    label: {es: dotación de la norma, en: the norm's allowance}
    let:
      flat: allowances_per_area[water_use.kind]
      banded: >-
        water_use.kind in ["dry_industry", "industry_with_showers", "car_park", "dry_cemetery"]
        or (water_use.kind == "dry_shop" and not water_use.toilet_in_every_unit)
      per_meal: water_use.least_unit_rate * water_use.daily_units / water_use.area
    formula: >-
      either(water_use.band_rate, water_use.sliced_rate, "qro-allowance-band-method") if banded else
      either(flat, per_meal, "qro-allowance-odd-units") if water_use.kind == "economy_kitchen" and
      given(water_use.units) else flat
    unit: L/m2/día
    clause: qro-1.1.2-nonresidential-allowance
    given: {water_use.area: 1200 m2}
    examples:
      - given: {water_use.kind: [offices, economy_kitchen, garden, church, dry_industry]}
        expect: [6 L/m2/día, 12 L/m2/día, 5 L/m2/día, 2 L/m2/día, 1.5..4 L/m2/día]
      - given: {water_use.kind: dry_shop, water_use.toilet_in_every_unit: [yes, no]}
        expect: [6 L/m2/día, 1.5..4 L/m2/día]
      - {given: {water_use.kind: economy_kitchen, water_use.area: 50 m2, water_use.units: 100}, expect: 12..24 L/m2/día}

  water_use.flow:
    label: {es: gasto medio del giro, en: mean flow of the use}
    with: {nothing: 0 L/s}
    let:
      has_own: given(water_use.unit_allowance) or given(water_use.area_allowance)
      own: >-
        (water_use.daily_units * water_use.unit_allowance if given(water_use.unit_allowance) else nothing)
        + (water_use.area * water_use.area_allowance if given(water_use.area_allowance) else nothing)
      of_area: water_use.area * water_use.area_rate
      of_units: >-
        water_use.daily_units * first(water_use.unit_allowance,
        either(water_use.least_unit_rate, water_use.most_unit_rate, "qro-allowance-range"))
      extra: either(nothing, of_area, "qro-allowance-odd-units") if water_use.has_extra_area else nothing
    formula: own if has_own else of_area if water_use.by_area else of_units + extra
    unit: L/s
    clause: qro-1.1.3-mean-flow
    assumes:
      when: not has_own
      es: En los giros sin dotación propia se usó la de la Tabla 1.1.2.a.
      en: Uses with no allowance of their own took that of Tabla 1.1.2.a.
    examples:
      - given: {water_use.kind: offices, water_use.area: 1000 m2, water_use.area_allowance: [null, 8 L/m2/día]}
        expect: [6000 L/día, 8000 L/día]
      - given: {water_use.kind: hospital, water_use.units: 10, water_use.unit_allowance: [null, 600 L/cama/día]}
        expect: [5000..8000 L/día, 6000 L/día]
      - given: {water_use.kind: industry_with_showers, water_use.units: 50, water_use.area: [null, 400 m2]}
        expect: [5000 L/día, 5000..7400 L/día]

rules:
  - id: qro-1.1.2-residential-allowance
    source: {section: "1.1.2", table: 1.1.2.a, page: 4}
    title: {es: Dotación habitacional, en: Housing allowance}
    summary:
      es: >-
        La dotación es de 200 L/hab/día, o de 150 si la CEA asignó la clase «Administraciones», sin descontar
        reúso.
      en: >-
        The allowance is 200 L/inhabitant/day, or 150 if the CEA assigned the class «Administraciones», with
        nothing off for reuse.
    force: must
    check: data
    topic: allowance
    for_each: demand
    when: development.use in ["residential", "mixed"]
    scope: {es: Solo aplica a desarrollos con vivienda., en: It applies only to developments with housing.}
    readings:
      - label: {es: La dotación es exactamente la de la tabla, en: The allowance is exactly the table's}
        require: demand.per_capita == demand.housing_allowance
      - label: {es: La dotación de la tabla es un mínimo, en: The table's allowance is a minimum}
        require: demand.per_capita >= demand.housing_allowance
    doubts: [qro-residential-allowance, qro-allowance-table-purpose, qro-fixed-value-or-floor]
    given: {development.use: residential}
    examples:
      - given: {demand.per_capita: [200 L/hab/día, 199 L/hab/día, 250 L/hab/día, null]}
        expect: [passed, failed, ambiguous, missing_data]
      - {given: {demand.allowance_class: administrations, demand.per_capita: 150 L/hab/día}, expect: passed}
      - {given: {development.use: industrial}, expect: not_applicable}

  - id: qro-1.1.2-nonresidential-allowance
    source: {section: "1.1.2", table: 1.1.2.a, page: 4}
    title: {es: Dotación de otros giros, en: Allowance of other uses}
    summary:
      es: >-
        Cada giro no habitacional toma su dotación de la Tabla 1.1.2.a, por unidad o por superficie, sin
        descontar reúso.
      en: >-
        Each non-housing use takes its allowance from Tabla 1.1.2.a, per unit or per area, with nothing off for
        reuse.
    force: must
    check: data
    for_each: water_use
    when: water_use.kind != "multiple_use" if demand.lists_uses else development.has_business
    scope:
      es: No hay giros no habitacionales, o son de usos múltiples.
      en: There are no non-housing uses, or they are multiple-use premises.
    let:
      per_area:
        formula: >-
          first(water_use.area_allowance, water_use.unit_allowance * water_use.daily_units / water_use.area) if
          given(water_use.unit_allowance) else water_use.area_allowance
        label: {es: dotación por superficie, en: allowance per area}
      per_unit:
        formula: >-
          first(water_use.unit_allowance, water_use.area_allowance * water_use.area / water_use.daily_units) if
          given(water_use.area_allowance) else water_use.unit_allowance
        label: {es: dotación por unidad, en: allowance per unit}
      higher_is_allowed: undecided("qro-fixed-value-or-floor")
      area_holds: per_area >= water_use.area_rate and (per_area <= water_use.area_rate or higher_is_allowed)
      unit_holds: >-
        per_unit >= water_use.least_unit_rate and (per_unit <= water_use.most_unit_rate or higher_is_allowed)
      extra_holds: >-
        not water_use.has_extra_area or (given(water_use.area_allowance) and area_holds)
        or undecided("qro-allowance-odd-units")
    require: area_holds if water_use.by_area else unit_holds and extra_holds
    doubts: [qro-allowance-table-purpose, qro-allowance-odd-units, qro-allowance-overlapping-uses]
    examples:
      - given: {water_use.kind: offices, water_use.area_allowance: [6 L/m2/día, 5.9 L/m2/día, 7 L/m2/día, null]}
        expect: [passed, failed, ambiguous, missing_data]
      - given:
          water_use.kind: hospital
          water_use.unit_allowance: [499 L/cama/día, 500 L/cama/día, 800 L/cama/día, 801 L/cama/día]
        expect: [failed, passed, passed, ambiguous]
      - given: {water_use.kind: dry_industry, water_use.area: 1200 m2, water_use.area_allowance: [1.5 L/m2/día, 1.4 L/m2/día]}
        expect: [ambiguous, failed]
      - given: {water_use.kind: offices, water_use.area: 500 m2, water_use.units: 50, water_use.unit_allowance: 50 L/hab/día}
        expect: failed
        note: 2500 L a day are 5 L/m².
      - given:
          water_use.kind: industry_with_showers
          water_use.unit_allowance: 100 L/hab/día
          water_use.area: [null, 400 m2, 400 m2]
          water_use.area_allowance: [null, null, 6 L/m2/día]
        expect: [passed, ambiguous, passed]
      - given: {water_use.kind: [other, multiple_use], water_use.unit_allowance: 100 L/hab/día}
        expect: [not_computable, not_applicable]

  - id: qro-1.1.2-multiple-use-approval
    source: {section: "1.1.2", table: 1.1.2.a, page: 5}
    title: {es: Dotación de usos múltiples, en: Allowance of multiple-use premises}
    summary:
      es: >-
        La dotación del centro comercial, hotel o industria de usos múltiples sale de una memoria hidráulica que
        la CEA ya aprobó.
      en: >-
        The allowance of the shopping centre, or multiple-use hotel or industry, comes from a hydraulic design
        report that the CEA has already approved.
    force: must
    check: declared
    for_each: water_use
    when: water_use.kind == "multiple_use" if demand.lists_uses else development.has_business
    scope: {es: No hay inmuebles de usos múltiples., en: There are no multiple-use premises.}
    doubts: [qro-allowance-overlapping-uses]

doubts:
  qro-allowance-table-purpose:
    resolution: correct
    es: >-
      El título de la Tabla 1.1.2.a habla del cobro de derechos, pero 1.1.1 y 1.1.2 remiten a ella para diseñar.
      Se usa como tabla de diseño.
    en: >-
      The caption of Tabla 1.1.2.a speaks of fees, but 1.1.1 and 1.1.2 send the designer to it. It is used as
      the design table.
  qro-residential-allowance:
    resolution: correct
    es: >-
      La norma no define la clase «Administraciones», de 150 L/hab/día, y deja la elección a la Dirección
      Comercial. Se exigen 200 salvo que el proyecto indique que se le asignó esa clase.
    en: >-
      The norm does not define the class «Administraciones», of 150 L/inhabitant/day, and leaves the choice to
      the commercial directorate. 200 is required unless the project says it was assigned that class.
  qro-allowance-band-gaps:
    resolution: readings
    es: >-
      Los intervalos dejan fuera de 500 a 501, de 1,000 a 1,001 y de 1,500 a 1,501 m². Ahí se prueban las dos
      dotaciones vecinas.
    en: >-
      The bands leave out 500 to 501, 1,000 to 1,001 and 1,500 to 1,501 m². There, both neighbouring allowances
      are tried.
  qro-allowance-band-method:
    resolution: readings
    es: >-
      La dotación de un intervalo puede aplicarse a toda la superficie o solo a su parte. Un comercio de 1,200
      m² pide 1,800 o 4,800 L/día.
    en: >-
      A band's allowance may apply to the whole area or only to its own slice. A shop of 1,200 m² needs 1,800 or
      4,800 L/day.
  qro-allowance-missing-band:
    resolution: unusable
    es: >-
      La Tabla 1.1.2.a no da dotación para estacionamientos ni panteones secos de más de 1,500 m², ni para los
      giros que no enumera.
    en: >-
      Tabla 1.1.2.a has no allowance for car parks or dry cemeteries over 1,500 m², nor for uses that it does
      not list.
  qro-allowance-range:
    resolution: readings
    es: >-
      Para hospitales la tabla da de 500 a 800 L/cama/día. Indique la dotación del proyecto para fijar el gasto.
    en: For hospitals the table gives 500 to 800 L/bed/day. Give the project's allowance to fix the flow.
  qro-allowance-odd-units:
    resolution: readings
    es: >-
      Las dotaciones sin periodo se toman por día, y la deportiva, por asiento o asistente. La de cocina
      económica va por m², aunque podría ser por comida; la superficie adicional de una industria con regaderas
      no tiene dotación, aunque podría llevar la de industria seca.
    en: >-
      Allowances with no period are taken per day, and that of sport per seat or visitor. An economy kitchen's
      goes by m², though it may mean per meal; the additional area of an industry with showers has no allowance,
      though it may take that of dry industry.
  qro-allowance-overlapping-uses:
    resolution: correct
    es: >-
      Industrias y hoteles tienen dotación propia y también aparecen en el renglón de usos múltiples. Ese
      renglón se aplica solo a inmuebles con varios usos y a centros comerciales.
    en: >-
      Industries and hotels have their own allowances and also appear in the multiple-use row. That row is
      applied only to premises with several uses and to shopping centres.
