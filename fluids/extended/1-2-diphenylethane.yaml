name: 1,2-diphenylethane
aliases: [bibenzyl]
formula: C14H14
cas: 103-29-7
molar_mass: 182.261 g/mol
Tc: 785.1 K
Pc: 26.5 bar
Zc: 0.2511
omega: 0.45806
T_triple: 324.33 K
cp_ideal:
  formula: R*(-9.33891 + 0.14144*T - 9.62419e-05*T^2 + 2.48242e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
