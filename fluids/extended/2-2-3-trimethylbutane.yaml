name: 2,2,3-trimethylbutane
formula: C7H16
cas: 464-06-2
molar_mass: 100.2019 g/mol
Tc: 531.1 K
Pc: 29.5 bar
Zc: 0.2726
omega: 0.25149
T_triple: 248.59 K
cp_ideal:
  formula: R*(-0.507216 + 0.0709674*T + 2.18043e-06*T^2 - 5.71301e-08*T^3 + 4.35428e-11*T^4
    - 1.06264e-14*T^5)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
