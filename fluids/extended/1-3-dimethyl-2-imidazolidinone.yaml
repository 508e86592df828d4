name: 1,3-dimethyl-2-imidazolidinone
formula: C5H10N2O
cas: 80-73-9
molar_mass: 114.1457 g/mol
Tc: 731 K
Pc: 32.8803 bar
Zc: 0.2109
omega: 0.3691
T_min: 283.15 K
cp_ideal:
  formula: R*(-5.14645 + 0.0884892*T - 6.07375e-05*T^2 + 1.65495e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
