name: 3-methyl-2-pentanone
formula: C6H12O
cas: 565-61-7
molar_mass: 100.1589 g/mol
Tc: 574.7 K
Pc: 32.95 bar
Zc: 0.2574
omega: 0.37304
T_min: 229.88 K
cp_ideal:
  formula: R*(0.374167 + 0.0663615*T - 3.45302e-05*T^2 + 6.093e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
