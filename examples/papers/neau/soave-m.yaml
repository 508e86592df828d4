name: Soave(m)
source: Table 3 of Neau and others (2009)
base: srk
fluids:
  methane: {m: 0.5036}
  pentane: {m: 0.8568}
  hexane: {m: 0.9298}
  heptane: {m: 1.0027}
  decane: {m: 1.2053}
  eicosane: {m: 1.7390}
  cyclohexane: {m: 0.8045}
  benzene: {m: 0.8032}
  acetone: {m: 0.9304}
  methanol: {m: 1.2767}
  ethanol: {m: 1.4044}
  water: {m: 0.9542}
