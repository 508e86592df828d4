name: cs-vdw
description: Carnahan-Starling-van der Waals family, alpha = Tr^-beta
source: Román, Mulero and Cuadros (2004)
repulsion: carnahan-starling
attraction: vdw
coupling: additive
alpha: power
parameters:
  beta: 0
