name: ethyl-trichloroacetate
formula: C4H5Cl3O2
cas: 515-84-4
molar_mass: 191.4403 g/mol
Tc: 642 K
Pc: 30.0362 bar
Zc: 0.2497
omega: 0.36668
T_min: 256.8 K
cp_ideal:
  formula: R*(4.6739 + 0.0571558*T - 3.99545e-05*T^2 + 9.4053e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
