name: 2-bromotoluene
formula: C7H7Br
cas: 95-46-5
molar_mass: 171.0345 g/mol
Tc: 692.7141 K
Pc: 41.954 bar
Zc: 0.2689
omega: 0.32046
T_triple: 245.65 K
cp_ideal:
  formula: R*(-1.79086 + 0.0683893*T - 4.72141e-05*T^2 + 1.28451e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
