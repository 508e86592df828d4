name: isobutyl-acetate
formula: C6H12O2
cas: 110-19-0
molar_mass: 116.1583 g/mol
Tc: 561.3363 K
Pc: 29.8308 bar
Zc: 0.2565
omega: 0.42808
T_triple: 176.05 K
cp_ideal:
  formula: R*(2.5789 + 0.0628953*T - 2.48944e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
