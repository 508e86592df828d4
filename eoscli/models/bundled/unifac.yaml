name: unifac
description: UNIFAC, an activity model from groups
source: Fredenslund, Jones and Prausnitz (1975); the table as collected in thermo 0.6.1
theory: unifac
