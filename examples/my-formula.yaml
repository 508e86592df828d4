# A model from a formula, in eta = b/v and theta = a(T)/(bRT). The critical-point solver finds a and b.
name: mine
z: 1/(1 - eta) - theta*eta/(1 + k*eta)
eta_max: 1
alpha: (1 + m*(1 - sqrt(Tr)))^2
parameters:
  k: 1.5
  m: 0.48 + 1.574*omega
