name: 1,2,3,5-tetraethylbenzene
formula: C14H22
cas: 38842-05-6
molar_mass: 190.3245 g/mol
Tc: 708 K
Pc: 20.7 bar
Zc: 0.2494
omega: 0.5982
T_triple: 252 K
cp_ideal:
  formula: R*(-0.872501 + 0.143672*T - 8.91958e-05*T^2 + 2.16656e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
