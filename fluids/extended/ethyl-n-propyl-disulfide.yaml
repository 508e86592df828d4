name: ethyl-n-propyl-disulfide
formula: C5H12S2
cas: 30453-31-7
molar_mass: 136.2788 g/mol
Tc: 657.4 K
Pc: 33.7899 bar
Zc: 0.2636
omega: 0.37647
T_min: 262.96 K
cp_ideal:
  formula: R*(4.42425 + 0.0568923*T - 2.15328e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
