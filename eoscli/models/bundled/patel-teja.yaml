name: patel-teja
description: Patel-Teja
source: Patel and Teja (1982), from secondary sources
repulsion: vdw
attraction: patel-teja
coupling: additive
alpha: soave
parameters:
  m: 0.452413 + 1.30982*omega - 0.295937*omega^2
