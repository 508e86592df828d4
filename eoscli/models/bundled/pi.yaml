name: pi
description: General volume function 1 + k1 eta + ... + k4 eta^4; van der Waals until given k values
source: Yun, Shi and Shi (2000)
repulsion: vdw
attraction: pi
coupling: additive
alpha: power
parameters:
  beta: 0
  k1: 0
  k2: 0
  k3: 0
  k4: 0
