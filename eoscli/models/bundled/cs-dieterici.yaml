name: cs-dieterici
description: Carnahan-Starling-Dieterici family, alpha = Tr^-beta
source: Román, Mulero and Cuadros (2004)
repulsion: carnahan-starling
attraction: vdw
coupling: exponential
alpha: power
parameters:
  beta: 0
