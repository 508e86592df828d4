name: trifluoromethyl-difluoromethyl-ether
formula: C2HF5O
cas: 3822-68-2
molar_mass: 136.0208 g/mol
Tc: 354.49 K
Pc: 33.76 bar
Zc: 0.2672
omega: 0.32977
T_triple: 116.15 K
cp_ideal:
  formula: R*(3.71281 + 0.0386435*T - 2.77829e-05*T^2 + 6.87958e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
