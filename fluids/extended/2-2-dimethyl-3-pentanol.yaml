name: 2,2-dimethyl-3-pentanol
formula: C7H16O
cas: 3970-62-5
molar_mass: 116.2013 g/mol
Tc: 584 K
Pc: 31.0469 bar
Zc: 0.2663
omega: 0.47088
T_triple: 282.45 K
cp_ideal:
  formula: R*(-2.92731 + 0.100377*T - 6.76412e-05*T^2 + 1.84378e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
