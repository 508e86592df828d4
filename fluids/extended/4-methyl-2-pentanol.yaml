name: 4-methyl-2-pentanol
formula: C6H14O
cas: 108-11-2
molar_mass: 102.1748 g/mol
Tc: 574.4 K
Pc: 34.7 bar
Zc: 0.2686
omega: 0.57305
T_triple: 183.15 K
cp_ideal:
  formula: R*(-0.076854 + 0.074528*T - 4.08204e-05*T^2 + 8.29879e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
