name: rk-dieterici
description: Redlich-Kwong-Dieterici family, alpha = Tr^-beta
source: Román, Mulero and Cuadros (2004)
repulsion: vdw
attraction: rk
coupling: exponential
alpha: power
parameters:
  beta: 0
