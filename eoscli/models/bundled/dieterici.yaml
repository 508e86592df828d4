name: dieterici
description: Dieterici family, alpha = Tr^-beta
source: Román, Mulero and Cuadros (2004)
repulsion: vdw
attraction: vdw
coupling: exponential
alpha: power
parameters:
  beta: 0
