name: 2-propylphenol
formula: C9H12O
cas: 644-35-9
molar_mass: 136.191 g/mol
Tc: 711 K
Pc: 42.7785 bar
Zc: 0.2852
omega: 0.60441
T_triple: 280.15 K
cp_ideal:
  formula: R*(-5.78727 + 0.112397*T - 9.06084e-05*T^2 + 3.06093e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
