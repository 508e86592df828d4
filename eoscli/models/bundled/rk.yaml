name: rk
description: Redlich-Kwong family, alpha = Tr^-beta
source: Román, Mulero and Cuadros (2004)
repulsion: vdw
attraction: rk
coupling: additive
alpha: power
parameters:
  beta: 0.5
