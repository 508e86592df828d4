name: margules
description: Margules's activity model for two fluids
source: Margules (1895)
theory: margules
