# Figures of the packs that the passages they cite do not print. Each entry has one reason:
#   correction  a misprint, corrected by the named doubt
#   derivation  it follows from what the norm prints or names
#   physical    a constant of nature, or a conversion of units
#   ours        a tolerance or assumption of hidronorma's
qro:
  - derivation: A continuous supply, and one day's allowance, last a day.
    in: {qro-1.3.2-roof-tank-required: [24 h], development.daily_storage: [24 h]}
  - derivation: Item D names a central tank, so there is at least one.
    in: {qro-1.6-central-tank: [1]}
  - derivation: Tabla 1.3.1.c starts the 12 hours at 6; the worked table that gives its F of 9.0 starts them at 7.
    in: {printed_regulation_factors: [7 h]}
  - ours: The norm gives no tolerance for a loop's closure.
    doubt: qro-balance-tolerance
    in: {qro-1.4.2-loop-closure: [0.10 m, 0.50 m]}

ntc:
  - correction: Water's viscosity is printed as 1 m²/s.
    doubt: ntc-viscosity
    in: {water_viscosity: [0.000001 m2/s]}
  - correction: C0 is printed up to 3.8, beyond the metric ideal of ⅔·√(2g) = 2.95; √0.3048 = 0.552 converts it from feet.
    doubt: ntc-shaft-coefficient
    in: {ntc-2.1.5-shaft-discharge: [2.95, 0.552], spillway.weir_coefficient: [2.95, 0.552]}
  - derivation: Month m counts in 13 − m of a year's twelve running balances.
    in: {ntc-1.1-storage-tank-size: [13]}
  - derivation: Halves, for a mid level and for each wall's share of a change of width.
    in: {reservoir.middle_level: [2], ntc-2.1.4-transition-angle: [2]}
  - derivation: A circle's area, πD²/4, and the velocity head, v²/2g.
    in: {intake.flow_area: [4], intake_transition.loss: [2, 4], line.reynolds: [4]}
  - derivation: The exponents of Manning's formula (2.3.3 B), solved for a loss or a depth.
    in:
      intake.friction_loss: [4, 3]
      building_pipe.loss_per_n2: [16]
      fire_pipe.lone_loss: [16, 3]
      channel.best_width: [8]
  - derivation: Bélanger's conjugate depth, for the jump that the clause names.
    in: {ntc-2.1.4-jump-confined: [2, 8]}
  - physical: Water's density, and the day and year over which pumping is priced.
    in: {line_alternative.energy_value: [1000 kg/m3, 1 año, 24 h]}
  - physical: The trade class that the norm rounds to 8.8 kg/cm².
    in: {ntc-2.6.4-hydrant-valve-class: [125 psi]}
  - ours: Censuses are ten years apart, so an older one is not the latest.
    doubt: ntc-census-basis
    in: {ntc-1.2.1-census-history: [10]}
  - ours: The norm gives no base length for the degree of curvature; this is Mexican practice's.
    doubt: ntc-tunnel-curvature
    in: {ntc-2.1.3-tunnel-max-curvature: [20 m]}
  - ours: A Froude number that rounds to 1.00 is critical.
    doubt: ntc-critical-margin
    in: {ntc-2.4.2-avoid-critical-flow: [0.995, 1.005]}
  - ours: Within 5 % of the most efficient section.
    doubt: ntc-channel-proportions
    in: {ntc-2.4.3-efficient-section: [0.95, 1.05]}
  - ours: Within 5 % of slopes that the norm gives as approximate.
    doubt: ntc-bend-slopes
    in: {ntc-2.4.4-bend-bed-slope: [0.05], ntc-2.4.4-bend-cross-slope: [0.05]}
  - ours: How near a transition's step must be to the calculated one.
    doubt: ntc-bed-step-tolerance
    in: {ntc-2.4.4-transition-bed-step: [1 cm]}
  - ours: Half the last digit of a Manning n written to three decimals.
    in: {ntc-2.4.3-unlined-roughness: [0.0005]}
