"""The roughness that each norm gives a pipe's material."""

from hidronorma.facts.catalogue import from_pack
from hidronorma.text import Text
from hidronorma.units.magnitudes import NUMBER

for _kind in ("line", "pipe"):
    from_pack(f"{_kind}.norm_manning_n", NUMBER, Text("n de Manning de la norma", "the norm's Manning n"))
