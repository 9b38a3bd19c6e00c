# Tabla 2-17, as far as the available text goes.
tables:
  building_fixture_counts:
    title: {es: Muebles sanitarios mínimos, en: Minimum sanitary fixtures}
    source: {section: "2.6.5", table: "2-17"}
    keys: [choice, number]
    columns: {toilets: number, washbasins: number, showers: number}
    rows:  # Each use's last band is left open: the increments are added to it.
      - [[shops, market, health_staff], "<= 25", 2, 2, 0]
      - [[shops, market, health_staff], 26..50, 3, 2, 0]
      - [[shops, market, health_staff], 51..75, 4, 2, 0]
      - [[shops, market, health_staff], ">= 76", 5, 3, 0]
      - [[offices, car_services, outpatients], "<= 100", 2, 2, 0]
      - [[offices, car_services, outpatients], ">= 101", 3, 2, 0]
      - [public_baths, "<= 4", 1, 1, 2]
      - [public_baths, 5..10, 2, 2, 3]
      - [public_baths, 11..20, 3, 3, 4]
      - [public_baths, ">= 21", 4, 4, 8]
      - [inpatients, "<= 10", 1, 1, 1]
      - [inpatients, ">= 11", 3, 2, 3]
    doubt: ntc-fixture-count-table

  building_fixture_increments:
    title: {es: Muebles sanitarios adicionales, en: Additional sanitary fixtures}
    source: {section: "2.6.5", table: "2-17"}
    keys: [choice]
    columns: {beyond: number, block: number, toilets: number, washbasins: number, showers: number}
    rows:
      - [[shops, market], 100, 100, 3, 2, 0]
      - [[offices, car_services, outpatients], 200, 100, 2, 1, 0]
      - [public_baths, 50, 50, 3, 3, 4]
      - [inpatients, 25, 25, 1, 1, 1]
      - [health_staff, 100, null, null, null, null]
    doubt: ntc-fixture-count-table

values:
  building_use.size:
    label: {es: magnitud para el número de muebles, en: size for the number of fixtures}
    formula: >-
      number(building_use.occupants if building_use.use in ["shops", "market", "public_baths", "outpatients"]
      else first(building_use.occupants, building_use.users), "hab")
    examples:
      - {given: {building_use.use: [offices, market], building_use.users: 80}, expect: [80, unknown]}

  building_use.extra_blocks:
    label: {es: bloques adicionales o fracción, en: further blocks or part of one}
    formula: max(ceil(excess / building_fixture_increments[building_use.use].block), 0) if excess > 0 else 0
    let: {excess: "building_use.size - building_fixture_increments[building_use.use].beyond"}
    examples:
      - {given: {building_use.use: shops, building_use.occupants: [100, 101, 200, 201]}, expect: [0, 1, 1, 2]}
      - {given: {building_use.use: offices, building_use.occupants: [200, 201, 300, 301]}, expect: [0, 1, 1, 2]}
      - {given: {building_use.use: public_baths, building_use.occupants: [50, 51, 100, 101]}, expect: [0, 1, 1, 2]}
      - {given: {building_use.use: inpatients, building_use.occupants: [25, 26, 50, 51]}, expect: [0, 1, 1, 2]}
      - {given: {building_use.use: health_staff, building_use.occupants: [100, 101]}, expect: [0, unknown]}

  building_use.min_toilets:
    label: {es: excusados mínimos, en: minimum toilets}
    formula: >-
      building_fixture_counts[building_use.use, building_use.size].toilets
      + building_use.extra_blocks * max(building_fixture_increments[building_use.use].toilets, 0)
    clause: ntc-2.6.5-min-fixture-count
    examples:
      - given: {building_use.use: shops, building_use.occupants: [25, 26, 50, 51, 75, 76, 101]}
        expect: [2, 3, 3, 4, 4, 5, 8]
      - given: {building_use.use: offices, building_use.occupants: [100, 101, 201]}
        expect: [2, 3, 5]
      - given: {building_use.use: public_baths, building_use.occupants: [4, 5, 10, 11, 20, 21, 51]}
        expect: [1, 2, 2, 3, 3, 4, 7]
      - given: {building_use.use: inpatients, building_use.occupants: [10, 11, 26]}
        expect: [1, 3, 4]

  building_use.min_washbasins:
    label: {es: lavabos mínimos, en: minimum washbasins}
    formula: >-
      building_fixture_counts[building_use.use, building_use.size].washbasins
      + building_use.extra_blocks * max(building_fixture_increments[building_use.use].washbasins, 0)
    clause: ntc-2.6.5-min-fixture-count
    examples:
      - given: {building_use.use: shops, building_use.occupants: [25, 50, 75, 100, 101]}
        expect: [2, 2, 2, 3, 5]
      - given: {building_use.use: offices, building_use.occupants: [100, 200, 201]}
        expect: [2, 2, 3]
      - given: {building_use.use: public_baths, building_use.occupants: [4, 10, 20, 50, 51]}
        expect: [1, 2, 3, 4, 7]
      - given: {building_use.use: inpatients, building_use.occupants: [10, 25, 26]}
        expect: [1, 2, 3]

  building_use.min_showers:
    label: {es: regaderas mínimas, en: minimum showers}
    formula: >-
      building_fixture_counts[building_use.use, building_use.size].showers
      + building_use.extra_blocks * max(building_fixture_increments[building_use.use].showers, 0)
    clause: ntc-2.6.5-min-fixture-count
    examples:
      - given: {building_use.use: offices, building_use.occupants: [100, 500]}
        expect: [0, 0]
      - given: {building_use.use: public_baths, building_use.occupants: [4, 10, 20, 50, 51]}
        expect: [2, 3, 4, 8, 12]
      - given: {building_use.use: inpatients, building_use.occupants: [10, 25, 26]}
        expect: [1, 3, 4]

rules:
  - id: ntc-2.6.5-min-fixture-count
    source: {section: "2.6.5", table: "2-17"}
    title: {es: Número de muebles sanitarios, en: Number of sanitary fixtures}
    summary:
      es: >-
        Cada uso tiene al menos los excusados, lavabos y regaderas que la Tabla 2-17 pide para su magnitud. En salud
        se cuentan aparte los del personal.
      en: >-
        Each use has at least the toilets, washbasins and showers that Tabla 2-17 sets for its size. In health care
        those of the staff are counted separately.
    force: must
    check: computed
    for_each: building_use
    when: building_use.use != "housing"
    scope:
      es: La Tabla 2-17 empieza en los comercios; no fija muebles para vivienda.
      en: Tabla 2-17 starts at commerce; it sets no fixtures for housing.
    doubts: [ntc-fixture-count-table]
    require: enough and staff_listed if building_use.use in legible else lost("ntc-fixture-count-table")
    with: {legible: [shops, market, offices, car_services, public_baths, outpatients, inpatients, health_staff]}
    let:
      enough: >-
        building_use.toilets >= building_use.min_toilets and building_use.washbasins >= building_use.min_washbasins
        and (building_use.use not in ["public_baths", "inpatients"] or building_use.showers >= building_use.min_showers)
      staff_listed: >-
        building_use.use not in ["outpatients", "inpatients"] or any(u.use == "health_staff" for u in building.uses)
        or undecided("ntc-health-staff-fixtures")
    examples:
      - given:
          building_use.use: offices
          building_use.users: 250
          building_use.toilets: [5, 4, 5, null]
          building_use.washbasins: [3, 3, 2, 3]
        expect: [passed, failed, failed, missing_data]
      - given:
          building_use.use: [public_baths, public_baths, inpatients, hotel, housing]
          building_use.occupants: 4
          building_use.toilets: 1
          building_use.washbasins: 1
          building_use.showers: [2, 1, 1, 1, 1]
        expect: [passed, failed, ambiguous, not_computable, not_applicable]
      - given: {building_use.use: health_staff, building_use.users: 150, building_use.toilets: [4, 9], building_use.washbasins: 9}
        expect: [failed, not_computable]

doubts:
  ntc-fixture-count-table:
    resolution: unusable
    es: >-
      La Tabla 2-17 empieza en el grupo II, sin vivienda, y el texto disponible se corta en III.4.3, antes del
      renglón para más de 100 empleados. Los demás usos y magnitudes que faltan quedan a revisión.
    en: >-
      Tabla 2-17 starts at group II, with no housing, and the available text stops at III.4.3, before the row for
      over 100 employees. The other missing uses and sizes are left for review.
  ntc-health-staff-fixtures:
    resolution: readings
    es: >-
      En servicios de salud, la Tabla 2-17 pide además muebles para los empleados. Agregue al edificio el uso
      «personal de salud» para revisarlos.
    en: >-
      In health care, Tabla 2-17 also asks for fixtures for the employees. Add the use "health staff" to the
      building to have them checked.
