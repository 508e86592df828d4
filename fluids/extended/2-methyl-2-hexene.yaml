name: 2-methyl-2-hexene
formula: C7H14
cas: 2738-19-4
molar_mass: 98.18606 g/mol
Tc: 537 K
Pc: 30.6245 bar
Zc: 0.2702
omega: 0.37891
T_triple: 142.79 K
cp_ideal:
  formula: R*(-2.08648 + 0.0828388*T - 5.32927e-05*T^2 + 1.4589e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
