name: 2,3-dimethyl-2-butanol
formula: C6H14O
cas: 594-60-5
molar_mass: 102.1748 g/mol
Tc: 558 K
Pc: 36.47 bar
Zc: 0.276
omega: 0.5736
T_triple: 262.65 K
cp_ideal:
  formula: R*(-2.81798 + 0.088951*T - 6.10984e-05*T^2 + 1.70065e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
