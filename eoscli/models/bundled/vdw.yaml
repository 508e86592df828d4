name: vdw
description: van der Waals family, alpha = Tr^-beta
source: Román, Mulero and Cuadros (2004)
repulsion: vdw
attraction: vdw
coupling: additive
alpha: power
parameters:
  beta: 0
