name: 1-propoxy-2-propanol
formula: C6H14O2
cas: 1569-01-3
molar_mass: 118.1742 g/mol
Tc: 605.1 K
Pc: 30.5102 bar
Zc: 0.2522
omega: 0.47414
T_min: 242.04 K
cp_ideal:
  formula: R*(3.38369 + 0.0648417*T - 2.4219e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
