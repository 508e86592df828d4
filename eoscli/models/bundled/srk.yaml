name: srk
description: Soave-Redlich-Kwong
source: Soave (1972)
repulsion: vdw
attraction: rk
coupling: additive
alpha: soave
parameters:
  m: 0.480 + 1.574*omega - 0.176*omega^2
pair_table: srk
