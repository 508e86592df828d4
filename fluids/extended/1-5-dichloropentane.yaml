name: 1,5-dichloropentane
formula: C5H10Cl2
cas: 628-76-2
molar_mass: 141.0389 g/mol
Tc: 668 K
Pc: 31.9 bar
Zc: 0.2437
omega: 0.37594
T_triple: 200.35 K
cp_ideal:
  formula: R*(2.90157 + 0.0592221*T - 3.47587e-05*T^2 + 7.97406e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
