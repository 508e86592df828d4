format: 1
name: parts
description: Peng-Robinson, with every key of a model from parts
source: Peng and Robinson (1976)
warning: only for tests
range: {Tr: [0.3, 1], omega: [0, 0.5]}
base: srk
repulsion: vdw
attraction: pr
coupling: additive
alpha: soave
covolume: constant
parameters: {m: 0.37464 + 1.54226*omega - 0.26992*omega^2, shift: 1 cm3/mol}
fluids:
  R290: {shift: 0}
