name: guggenheim-dieterici-refit
description: Guggenheim-Dieterici with eoscli's own exponential alpha and covolume
source: eoscli's own refit of Checoni, Francesconi and Ravagnani (2011), to P_sat and rho_l of that paper's 15 fluids
warning: fitted to P_sat and rho_l only; rho_v and dH_vap are 30-45 % off
range:
  Tr: [0.3, 1]
  omega: [0.01, 0.49]
repulsion: guggenheim
attraction: vdw
coupling: exponential
alpha: exponential
covolume: exponential
parameters:
  A1: 3.9836 + 4.0657*omega - 6.3119*omega^2
  A2: -9.0269 + 2.6392*omega + 97.5845*omega^2
  A3: 103.3980 + 193.6592*omega - 219.4177*omega^2
  covolume_1: 4.5392 + 1.0119*omega - 6.2799*omega^2
  covolume_2: -18.3495 - 26.7847*omega + 41.0817*omega^2
  covolume_3: 19.1985 + 52.6507*omega - 59.0238*omega^2
