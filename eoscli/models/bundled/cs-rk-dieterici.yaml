name: cs-rk-dieterici
description: Carnahan-Starling-Redlich-Kwong-Dieterici family, alpha = Tr^-beta
source: Román, Mulero and Cuadros (2004)
repulsion: carnahan-starling
attraction: rk
coupling: exponential
alpha: power
parameters:
  beta: 0
