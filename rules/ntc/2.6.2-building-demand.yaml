# Daily demand of a building.
constants:
  building_laundry_allowance:
    label: {es: dotación por ropa seca, en: allowance for dry clothes}
    value: 40 L/kg
    source: {section: "2.6.2", table: "2-13"}

tables:
  building_housing_allowances:
    title: {es: Dotación mínima de vivienda, en: Minimum housing allowance}
    source: {section: "2.6.2", table: "2-13"}
    keys: [m2]
    columns: {allowance: L/hab/día}
    rows:
      - ["<= 90", 150]
      - ["> 90", 200]

  building_user_allowances:
    title: {es: Dotación mínima por usuario, en: Minimum allowance per user}
    source: {section: "2.6.2", table: "2-13"}
    keys: [choice]
    columns: {allowance: L/hab/día}
    rows:
      - [market, 100]               # II.2, per stall
      - [offices, 50]               # III.1
      - [car_services, 100]         # III.2, per worker
      - [public_baths, 300]         # III.3.1, per bather
      - [public_toilets, null]      # III.3.2
      - [other_services, 100]       # III.3.4, per worker
      - [animals, 25]               # III.3.5
      - [outpatients, 12]           # III.4.1, per patient
      - [inpatients, 800]           # III.4.2, per bed
      - [care_home, 300]            # III.4.3
      - [preschool, 20]             # III.5.1, per pupil and shift
      - [[school, higher_education], 25]  # III.5.2 and III.5.3
      - [research, 50]              # III.5.4
      - [museum, 10]                # III.5.5
      - [restaurant, 12]            # III.6.1, per meal
      - [[shows, stadium, worship], 10]   # III.6.2, III.6.5 and III.6.6
      - [social_club, 25]           # III.6.3
      - [sports, 150]               # III.6.4
      - [hotel, 300]                # III.7.1
      - [[trailer_park, barracks, prison], 200]  # III.7.2 and III.8
      - [[funeral_home, cemetery_visitors], 10]  # III.9.1 and III.9.3
      - [cemetery, 100]             # III.9.2, per worker
      - [car_park, 8]               # III.10.1, per space
      - [transfer_stop, 100]        # III.10.2, per worker
      - [bus_terminal, 10]          # III.10.3, per passenger
      - [[industry, infrastructure, open_space], 100]  # IV, V and VI, per worker
    doubt: ntc-allowance-blank-rows

  building_area_allowances:
    title: {es: Dotación mínima por área, en: Minimum allowance per area}
    source: {section: "2.6.2", table: "2-13"}
    keys: [choice]
    columns: {allowance: L/m2/día}
    rows:
      - [shops, 6]
      - [metro_station, 2]

values:
  building.min_worker_allowance:
    label: {es: dotación mínima de trabajadores, en: minimum workers' allowance}
    formula: with_showers if building.worker_showers else without_showers
    with: {with_showers: 100 L/trabajador/día, without_showers: 40 L/trabajador/día}
    unit: L/trabajador/día
    clause: ntc-2.6.2-worker-allowance
    examples:
      - {given: {building.worker_showers: [yes, no, null]}, expect: [100 L/hab/día, 40 L/hab/día, 40..100 L/hab/día]}

  building_use.population:
    label: {es: población de proyecto, en: design population}
    formula: >-
      building_use.dwellings * building_use.bedrooms * per_bedroom if building_use.use == "housing"
      else building_use.users
    with: {per_bedroom: 2 hab}
    unit: hab
    clause: ntc-2.6.2-occupants-per-bedroom
    examples:
      - given: {building_use.use: [housing, offices], building_use.dwellings: 12, building_use.bedrooms: 3, building_use.users: 5}
        expect: [72, 5]

  building_use.min_allowance:
    label: {es: dotación mínima, en: minimum allowance}
    formula: >-
      building_housing_allowances[building_use.dwelling_area] if building_use.use == "housing"
      else building.min_worker_allowance if building_use.use == "health_staff"
      else either(listed, building.min_worker_allowance, "ntc-worker-allowance") if building_use.use in staff_uses
      else listed
    let: {listed: "building_user_allowances[building_use.use]"}
    with:
      staff_uses: [offices, car_services, other_services, cemetery, transfer_stop, industry, infrastructure, open_space]
    unit: L/hab/día
    clause: ntc-2.6.2-nonresidential-min-allowance
    examples:
      - given:
          building_use.use: [market, public_baths, animals, outpatients, inpatients, care_home, preschool, school, research]
        expect: [100 lhd, 300 lhd, 25 lhd, 12 lhd, 800 lhd, 300 lhd, 20 lhd, 25 lhd, 50 lhd]
      - given:
          building_use.use: [museum, restaurant, stadium, social_club, sports, hotel, prison, funeral_home, car_park]
        expect: [10 lhd, 12 lhd, 10 lhd, 25 lhd, 150 lhd, 300 lhd, 200 lhd, 10 lhd, 8 lhd]
      - given:
          building.worker_showers: no
          building_use.use: [offices, car_services, other_services, cemetery, transfer_stop, industry, health_staff]
        expect: [40..50 lhd, 40..100 lhd, 40..100 lhd, 40..100 lhd, 40..100 lhd, 40..100 lhd, 40 lhd]
      - {given: {building_use.use: [bus_terminal, public_toilets, other]}, expect: [10 lhd, unknown, unknown]}

  building_use.min_demand:
    label: {es: demanda diaria con la dotación mínima, en: daily demand at the minimum allowance}
    formula: >-
      building_use.area * building_area_allowances[building_use.use] if building_use.use in ["shops", "metro_station"]
      else building_use.dry_clothes * building_laundry_allowance if building_use.use == "laundry"
      else building_use.population * building_use.min_allowance
    unit: m3/día
    clause: ntc-2.6.2-nonresidential-min-allowance
    examples:
      - given:
          building_use.use: [shops, metro_station, laundry, hotel]
          building_use.area: 500 m2
          building_use.dry_clothes: 200 kg/día
          building_use.users: 40
        expect: [3 m3/día, 1 m3/día, 8 m3/día, 12 m3/día]

  building_use.adopted_demand:
    label: {es: demanda diaria con la dotación del proyecto, en: daily demand at the project's allowance}
    formula: max(own, building_use.min_demand) if given(own) else building_use.min_demand
    let:
      own: >-
        building_use.area * building_use.area_allowance if building_use.use in ["shops", "metro_station"]
        else building_use.dry_clothes * building_use.clothes_allowance if building_use.use == "laundry"
        else building_use.population * building_use.allowance
    unit: m3/día
    examples:
      - given: {building_use.use: hotel, building_use.users: 40, building_use.allowance: [400 lhd, 200 lhd, null]}
        expect: [16 m3/día, 12 m3/día, 12 m3/día]
      - {given: {building_use.use: shops, building_use.area: 500 m2, building_use.area_allowance: 8 L/m2/día}, expect: 4 m3/día}
      - given: {building_use.use: laundry, building_use.dry_clothes: 200 kg/día, building_use.clothes_allowance: 50 L/kg}
        expect: 10 m3/día

  building.daily_demand:
    label: {es: demanda diaria con las dotaciones mínimas, en: daily demand at the minimum allowances}
    formula: >-
      sum(max(u.min_demand, 0) for u in building.uses) + max(building.workers, 0) * building.min_worker_allowance
    unit: m3/día
    clause: ntc-2.6.3-cistern-capacity
    examples:
      - given:
          building.uses: [{use: housing, dwellings: 10, bedrooms: 2, dwelling_area: 80 m2}, {use: shops, area: 200 m2}]
          building.workers: [5, null]
          building.worker_showers: no
        expect: [7.4 m3/día, unknown]

  building.adopted_demand:
    label: {es: demanda diaria con las dotaciones del proyecto, en: daily demand at the project's allowances}
    formula: sum(max(u.adopted_demand, 0) for u in building.uses) + max(building.workers, 0) * per_worker
    let:
      per_worker: max(first(building.worker_allowance, building.min_worker_allowance), building.min_worker_allowance)
    unit: m3/día
    examples:
      - given:
          building.uses: [{use: hotel, users: 10, allowance: 400 lhd}]
          building.workers: 10
          building.worker_showers: no
          building.worker_allowance: [60 lhd, 30 lhd, null]
        expect: [4.6 m3/día, 4.4 m3/día, 4.4 m3/día]

rules:
  - id: ntc-2.6.2-worker-allowance
    source: {section: "2.6.2"}
    title: {es: Dotación de trabajadores, en: Workers' allowance}
    summary:
      es: Cada trabajador tiene aparte 100 L al día si requiere regadera, y 40 L si no.
      en: Each worker is separately allowed 100 L a day where showers are needed, and 40 L otherwise.
    force: must
    check: data
    for_each: building
    when: building.workers > 0
    scope: {es: No hay trabajadores aparte de los que cuentan los usos., en: There are no workers besides those that the uses count.}
    require: building.worker_allowance >= building.min_worker_allowance
    doubts: [ntc-worker-allowance]
    examples:
      - given:
          building.workers: [1, 1, 8, 8, 8, 0]
          building.worker_showers: [yes, yes, no, no, null, no]
          building.worker_allowance: [100 lhd, 99 lhd, 40 lhd, 39 lhd, 40 lhd, null]
        expect: [passed, failed, passed, failed, missing_data, not_applicable]

  - id: ntc-2.6.2-occupants-per-bedroom
    source: {section: "2.6.2"}
    title: {es: Población de las viviendas, en: Housing population}
    summary:
      es: La población de proyecto es de dos personas por recámara.
      en: The design population is two people per bedroom.
    force: method
    check: computed
    for_each: building_use
    when: building_use.use == "housing"
    scope: {es: Solo aplica a vivienda., en: It only applies to housing.}
    require: agrees(building_use.stated_population, building_use.population)
    given: {building_use.use: housing, building_use.dwellings: 10}
    examples:
      - given: {building_use.bedrooms: [3, 3, 3, null], building_use.stated_population: [60, 50, null, 60]}
        expect: [passed, failed, not_applicable, missing_data]

  - id: ntc-2.6.2-housing-min-allowance
    source: {section: "2.6.2", table: "2-13"}
    title: {es: Dotación mínima de vivienda, en: Minimum housing allowance}
    summary:
      es: Al menos 150 L por habitante al día en viviendas de hasta 90 m² construidos, y 200 L en las mayores.
      en: At least 150 L per resident a day in dwellings of up to 90 m², and 200 L in larger ones.
    force: must
    check: data
    for_each: building_use
    when: building_use.use == "housing"
    scope: {es: Solo aplica a vivienda., en: It only applies to housing.}
    require: building_use.allowance >= building_use.min_allowance
    given: {building_use.use: housing}
    examples:
      - given:
          building_use.dwelling_area: [90 m2, 90 m2, 90.1 m2, 90.1 m2, null, null]
          building_use.allowance: [150 lhd, 149 lhd, 200 lhd, 199 lhd, 150 lhd, 200 lhd]
        expect: [passed, failed, passed, failed, missing_data, passed]

  - id: ntc-2.6.2-nonresidential-min-allowance
    source: {section: "2.6.2", table: "2-13"}
    title: {es: Dotación mínima de usos no habitacionales, en: Minimum allowance of non-residential uses}
    summary:
      es: Cada uso tiene al menos la dotación de la Tabla 2-13, por usuario, por área o por kilogramo de ropa seca.
      en: Each use has at least the allowance of Tabla 2-13, per user, per area or per kilogram of dry clothes.
    force: must
    check: data
    for_each: building_use
    when: building_use.use != "housing"
    scope: {es: El edificio solo tiene vivienda., en: The building only has housing.}
    require: >-
      building_use.area_allowance >= building_area_allowances[building_use.use]
      if building_use.use in ["shops", "metro_station"]
      else building_use.clothes_allowance >= building_laundry_allowance if building_use.use == "laundry"
      else building_use.allowance >= building_use.min_allowance
    doubts: [ntc-allowance-shifted-rows, ntc-allowance-blank-rows, ntc-worker-allowance]
    examples:
      - given: {building_use.use: shops, building_use.area_allowance: [6 L/m2/día, 5.9 L/m2/día, null]}
        expect: [passed, failed, missing_data]
      - {given: {building_use.use: laundry, building_use.clothes_allowance: [40 L/kg, 39 L/kg]}, expect: [passed, failed]}
      - given: {building_use.use: offices, building.worker_showers: no, building_use.allowance: [50 lhd, 45 lhd, 39 lhd]}
        expect: [passed, ambiguous, failed]
      - {given: {building_use.use: public_toilets, building_use.allowance: 300 lhd}, expect: not_computable}

  - id: ntc-2.6.2-non-potable-uses
    source: {section: "2.6.2"}
    title: {es: Usos sin agua potable, en: Uses without drinking water}
    summary:
      es: El riego, el lavado de vehículos y los condensadores de aire acondicionado usan agua pluvial o tratada a nivel terciario.
      en: Watering, vehicle washing and air-conditioning condensers use rainwater or water treated to tertiary level.
    force: must
    check: data
    for_each: building
    require: >-
      building.irrigation_water in allowed and building.car_wash_water in allowed
      and building.condenser_water in allowed
    with: {allowed: [none, tertiary, rain]}
    doubts: [ntc-hose-outlet]
    examples:
      - given:
          building.irrigation_water: [rain, potable, none, none, rain]
          building.car_wash_water: [none, none, other, none, null]
          building.condenser_water: [tertiary, none, none, potable, none]
        expect: [passed, failed, failed, failed, missing_data]

doubts:
  ntc-worker-allowance:
    resolution: readings
    es: >-
      2.6.2 da 100 L por trabajador con regadera y 40 L sin ella, pero la Tabla 2-13 fija 100 L (50 L en
      oficinas) sin esa condición. Donde la tabla ya cuenta al personal se prueban ambas cifras, sin contarlo dos veces.
    en: >-
      2.6.2 gives 100 L per worker with showers and 40 L without, but Tabla 2-13 sets 100 L (50 L in offices)
      with no such condition. Where the table already counts staff both figures are tried, and nobody is counted twice.
  ntc-allowance-shifted-rows:
    resolution: correct
    es: >-
      En los grupos III.5 y III.10 de la Tabla 2-13 las dotaciones quedaron un renglón abajo de su uso, y la de
      oficinas, en su encabezado. Se devuelven al renglón en que su unidad tiene sentido.
    en: >-
      In groups III.5 and III.10 of Tabla 2-13 the allowances sit one row below their use, and that of offices
      on its heading. Each is moved to the row where its unit makes sense.
  ntc-allowance-blank-rows:
    resolution: unusable
    es: >-
      La Tabla 2-13 no da dotación para sanitarios públicos, que quedan a revisión como todo uso no listado, y
      en espacios abiertos solo da la de trabajadores. Las dotaciones por paciente o visitante se toman por día.
    en: >-
      Tabla 2-13 gives no allowance for public toilets, which are left for review like any unlisted use, and for
      open spaces gives only the workers'. Allowances per patient or visitor are taken as daily.
  ntc-hose-outlet:
    resolution: correct
    es: La Tabla 2-15 fija la carga de una salida para riego, pero eso no autoriza regar con agua potable.
    en: Tabla 2-15 sets the head of a watering outlet, but that does not allow watering with drinking water.
