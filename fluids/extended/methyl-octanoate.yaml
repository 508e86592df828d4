name: methyl-octanoate
formula: C9H18O2
cas: 111-11-5
molar_mass: 158.238 g/mol
Tc: 630.1 K
Pc: 19.0272 bar
Zc: 0.2266
omega: 0.57933
T_triple: 236.25 K
cp_ideal:
  formula: R*(2.4194 + 0.0967038*T - 4.46451e-05*T^2 + 4.66657e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
