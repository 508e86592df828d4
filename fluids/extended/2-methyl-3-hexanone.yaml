name: 2-methyl-3-hexanone
formula: C7H14O
cas: 7379-12-6
molar_mass: 114.1855 g/mol
Tc: 593.3 K
Pc: 30.1718 bar
Zc: 0.2609
omega: 0.37269
T_min: 237.32 K
cp_ideal:
  formula: R*(0.26484 + 0.0777873*T - 4.1073e-05*T^2 + 7.52424e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
