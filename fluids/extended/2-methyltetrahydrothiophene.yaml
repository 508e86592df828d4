name: 2-methyltetrahydrothiophene
formula: C5H10S
cas: 1795-09-1
molar_mass: 102.1979 g/mol
Tc: 628.4 K
Pc: 41.83 bar
Zc: 0.2622
omega: 0.25377
T_triple: 172.39 K
cp_ideal:
  formula: R*(-4.84938 + 0.0751618*T - 4.74234e-05*T^2 + 1.16183e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
