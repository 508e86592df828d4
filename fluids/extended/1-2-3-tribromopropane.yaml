name: 1,2,3-tribromopropane
formula: C3H5Br3
cas: 96-11-7
molar_mass: 280.7838 g/mol
Tc: 730 K
Pc: 33.6951 bar
Zc: 0.2295
omega: 0.37284
T_triple: 287.15 K
cp_ideal:
  formula: R*(2.77252 + 0.0492275*T - 4.29132e-05*T^2 + 1.51904e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
