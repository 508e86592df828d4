name: 1,1,1,2,2-pentafluoropropane
formula: C3H3F5
cas: 1814-88-6
molar_mass: 134.0479 g/mol
Tc: 380.0854 K
Pc: 31.3551 bar
Zc: 0.2657
omega: 0.29903
T_min: 152.0342 K
cp_ideal:
  formula: R*(-2.20459 + 0.0720937*T - 6.79539e-05*T^2 + 2.36095e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
