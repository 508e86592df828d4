name: cis-3-methyl-3-hexene
formula: C7H14
cas: 4914-89-0
molar_mass: 98.18606 g/mol
Tc: 545 K
Pc: 31.2925 bar
Zc: 0.2712
omega: 0.32029
T_min: 218 K
cp_ideal:
  formula: R*(-2.08648 + 0.0828388*T - 5.32927e-05*T^2 + 1.4589e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
