name: 2,2'-dichlorodiisopropyl-ether
aliases: [bis(2-chloro-1-methylethyl) ether]
formula: C6H12Cl2O
cas: 108-60-1
molar_mass: 171.0649 g/mol
Tc: 657.5 K
Pc: 28.7105 bar
Zc: 0.2568
omega: 0.43153
T_min: 263 K
cp_ideal:
  formula: R*(5.75315 + 0.0623462*T - 2.43234e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
