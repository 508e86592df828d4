name: fox
description: Fox, which is van der Waals with beta = 0.5
source: Román, Mulero and Cuadros (2004)
base: vdw
parameters:
  beta: 0.5
