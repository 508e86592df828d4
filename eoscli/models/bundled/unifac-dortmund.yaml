name: unifac-dortmund
description: Modified UNIFAC (Dortmund), an activity model from groups
source: Constantinescu and Gmehling (2016), through thermo 0.6.1
theory: unifac-dortmund
