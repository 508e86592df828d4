name: 2-cyclohexylethyl-bromide
formula: C8H15Br
cas: 1647-26-3
molar_mass: 191.1087 g/mol
Tc: 715 K
Pc: 30.3667 bar
Zc: 0.2555
omega: 0.33718
T_triple: 216.15 K
cp_ideal:
  formula: R*(-7.43259 + 0.111144*T - 6.78096e-05*T^2 + 1.53588e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
