name: guggenheim-dieterici
description: Guggenheim-Dieterici as published; very far from real vapour pressures
source: Checoni, Francesconi and Ravagnani (2011); alpha = covolume = 1 above Tc is eoscli's choice
warning: >-
  at true equilibrium the published coefficients miss real vapour pressures by 100 % and far more,
  and many fluids have no two-phase region near Tc. See guggenheim-dieterici-refit
repulsion: guggenheim
attraction: vdw
coupling: exponential
alpha: checoni
covolume: checoni
parameters:
  A1: 0.00196 - 0.02644*omega + 0.05563*omega^2
  A2: -0.00710 + 0.10837*omega - 0.23440*omega^2
  A3: 0.00418 - 0.09549*omega + 0.22357*omega^2
  covolume_1: 0.10818 + 5.92202*omega - 19.77905*omega^2
  covolume_2: -0.77292 - 23.56042*omega + 74.69778*omega^2
  covolume_3: 3.73965 - 4.67642*omega - 11.13534*omega^2
