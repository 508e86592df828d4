name: 3,4-dichlorobenzotrifluoride
formula: C7H3Cl2F3
cas: 328-84-7
molar_mass: 214.9999 g/mol
Tc: 666 K
Pc: 32.929 bar
Zc: 0.2657
omega: 0.34298
T_min: 266.4 K
cp_ideal:
  formula: R*(1.29894 + 0.0776599*T - 6.20509e-05*T^2 + 1.85821e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
