"""The design population and flows, which each pack works out in its own way."""

from hidronorma.facts.catalogue import from_pack
from hidronorma.text import Text
from hidronorma.units.magnitudes import FLOW, PEOPLE

from_pack("demand.design_population", PEOPLE, Text("población de proyecto", "design population"))
from_pack("demand.mean_flow", FLOW, Text("gasto medio diario", "mean daily flow"))
from_pack("demand.max_daily_flow", FLOW, Text("gasto máximo diario", "maximum daily flow"))
from_pack("demand.max_hourly_flow", FLOW, Text("gasto máximo horario", "maximum hourly flow"))
from_pack("demand.conduction_flow", FLOW, Text("gasto de conducción", "conduction flow"))
