name: berthelot
description: Berthelot, which is van der Waals with beta = 1
source: Román, Mulero and Cuadros (2004)
base: vdw
parameters:
  beta: 1
