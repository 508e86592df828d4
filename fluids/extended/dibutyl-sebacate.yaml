name: dibutyl-sebacate
formula: C18H34O4
cas: 109-43-3
molar_mass: 314.4602 g/mol
Tc: 777 K
Pc: 11.2324 bar
Zc: 0.2195
omega: 0.9745
T_triple: 263.95 K
cp_ideal:
  formula: R*(4.49145 + 0.192946*T - 9.21527e-05*T^2 + 1.06802e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
