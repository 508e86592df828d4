name: cs-rk
description: Carnahan-Starling-Redlich-Kwong family, alpha = Tr^-beta
source: Román, Mulero and Cuadros (2004)
repulsion: carnahan-starling
attraction: rk
coupling: additive
alpha: power
parameters:
  beta: 0.5
