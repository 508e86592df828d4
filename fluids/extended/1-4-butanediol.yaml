name: 1,4-butanediol
aliases: [BDO]
formula: C4H10O2
cas: 110-63-4
molar_mass: 90.121 g/mol
Tc: 723.8 K
Pc: 55.2 bar
Zc: 0.2598
omega: 0.66945
T_triple: 293.58 K
cp_ideal:
  formula: R*(1.18276 + 0.0543391*T - 3.06213e-05*T^2 + 6.73525e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
