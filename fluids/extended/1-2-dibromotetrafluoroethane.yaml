name: 1,2-dibromotetrafluoroethane
formula: C2Br2F4
cas: 124-73-2
molar_mass: 259.823 g/mol
Tc: 493 K
Pc: 36.6807 bar
Zc: 0.2841
omega: 0.23185
T_triple: 163.15 K
cp_ideal:
  formula: R*(-0.857542 + 0.068435*T - 7.66135e-05*T^2 + 2.97073e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
