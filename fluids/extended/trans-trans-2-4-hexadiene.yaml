name: trans,trans-2,4-hexadiene
formula: C6H10
cas: 5194-51-4
molar_mass: 82.1436 g/mol
Tc: 535 K
Pc: 33.5 bar
Zc: 0.2562
omega: 0.2841
T_triple: 228.25 K
cp_ideal:
  formula: R*(-3.72002 + 0.073828*T - 5.65521e-05*T^2 + 1.86422e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
