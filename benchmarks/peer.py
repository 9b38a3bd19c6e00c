"""The peer: load a model with WNTR, solve one instant, and hold pressures and velocities against limits."""

import sys
import tempfile
from pathlib import Path

import wntr

network = wntr.network.WaterNetworkModel(sys.argv[1])
network.options.time.duration = 0
with tempfile.TemporaryDirectory() as folder:
    results = wntr.sim.EpanetSimulator(network).run_sim(file_prefix=str(Path(folder) / "peer"))
pressure = results.node["pressure"].iloc[0][network.junction_name_list]
velocity = results.link["velocity"].iloc[0][network.pipe_name_list]
print("junctions outside 10 to 50 m:", (~pressure.between(10, 50)).sum())
print("pipes outside 0.3 to 5 m/s:", (~velocity.between(0.3, 5)).sum())
