name: pr
description: Peng-Robinson
source: Peng and Robinson (1976)
repulsion: vdw
attraction: pr
coupling: additive
alpha: soave
parameters:
  m: 0.37464 + 1.54226*omega - 0.26992*omega^2
pair_table: pr
