name: unifac-2
description: UNIFAC 2.0, with a complete table of interactions
source: Hayer, Wendel, Mandt, Hasse and Jirasek (2025), through thermo 0.6.1
theory: unifac-2
