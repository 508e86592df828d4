name: octyl-acetate
formula: C10H20O2
cas: 112-14-1
molar_mass: 172.2646 g/mol
Tc: 652 K
Pc: 21.2115 bar
Zc: 0.2496
omega: 0.64775
T_triple: 235.15 K
cp_ideal:
  formula: R*(2.31007 + 0.10813*T - 5.11879e-05*T^2 + 6.09781e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
