name: 2,5-dimethylhexane
formula: C8H18
cas: 592-13-2
molar_mass: 114.2285 g/mol
Tc: 550 K
Pc: 24.9 bar
Zc: 0.2626
omega: 0.35866
T_triple: 182.01 K
cp_ideal:
  formula: R*(-0.846862 + 0.0816861*T + 5.1059e-06*T^2 - 7.86661e-08*T^3 + 6.04608e-11*T^4 -
    1.46788e-14*T^5)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
