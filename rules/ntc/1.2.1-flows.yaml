values:
  demand.design_population:
    label: {es: población de proyecto, en: design population}
    formula: demand.population
    unit: hab
  demand.mean_flow:
    label: {es: gasto medio diario, en: mean daily flow}
    formula: demand.design_population * demand.per_capita
    unit: L/s
  demand.max_daily_flow:
    label: {es: gasto máximo diario, en: maximum daily flow}
    formula: demand.mean_flow * first(demand.daily_coefficient, usual)
    with: {usual: 1.2}
    unit: L/s
  demand.max_hourly_flow:
    label: {es: gasto máximo horario, en: maximum hourly flow}
    formula: demand.max_daily_flow * first(demand.hourly_coefficient, usual)
    with: {usual: 1.5}
    unit: L/s
  demand.conduction_flow:
    label: {es: gasto de conducción, en: conduction flow}
    formula: demand.max_daily_flow
    unit: L/s
