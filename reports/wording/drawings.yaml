section_record: {es: Memoria de cálculo, en: Calculation record}
record_hint:
  es: >-
    Las cifras con que se revisó el proyecto, recalculadas con las constantes de cada norma. Una raya es una cifra que
    no se puede obtener con los datos entregados; un intervalo, una que solo se puede acotar.
  en: >-
    The figures with which the project was checked, recomputed with each norm's constants. A dash is a figure that the
    data do not give; a range is one that can only be bounded.
record_table: {es: "Tabla {n}.", en: "Table {n}."}
record_concept: {es: Concepto, en: Item}
record_unit: {es: Unidad, en: Unit}
record_value: {es: Valor, en: Value}
record_range: {es: "{low} a {high}", en: "{low} to {high}"}
record_sum: {es: Suma, en: Total}
record_max: {es: Máximo, en: Greatest}
record_min: {es: Mínimo, en: Least}
record_hidden:
  es: ["Se omite {n} renglón; el libro de Excel los trae todos.", "Se omiten {n} renglones; el libro de Excel los trae todos."]
  en: ["{n} row is left out; the workbook has them all.", "{n} rows are left out; the workbook has them all."]
