name: unifac-dortmund-2
description: Modified UNIFAC 2.0, with a complete table of interactions
source: Hayer, Hasse and Jirasek (2025), through thermo 0.6.1
theory: unifac-dortmund-2
