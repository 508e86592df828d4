format: 1
name: typed
description: Peng-Robinson as a formula, given k by the fluid
base: parts.yaml
z: 1/(1 - eta) - theta*eta/(1 + k*eta - eta**2)
eta_max: 1
alpha: (1 + m*(1 - sqrt(Tr)))^2
