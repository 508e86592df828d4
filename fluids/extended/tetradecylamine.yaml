name: tetradecylamine
formula: C14H31N
cas: 2016-42-4
molar_mass: 213.4026 g/mol
Tc: 722 K
Pc: 16.6 bar
Zc: 0.2433
omega: 0.88374
T_triple: 356.25 K
cp_ideal:
  formula: R*(-0.402552 + 0.167867*T - 9.39568e-05*T^2 + 2.00133e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
