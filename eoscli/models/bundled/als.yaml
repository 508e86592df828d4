name: als
description: Adachi-Lu-Sugie
source: Adachi, Lu and Sugie (1983), from secondary sources
repulsion: vdw
attraction: als
coupling: additive
alpha: soave
parameters:
  m: 0.4070 + 1.3787*omega - 0.2933*omega^2
