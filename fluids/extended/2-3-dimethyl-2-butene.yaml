name: 2,3-dimethyl-2-butene
formula: C6H12
cas: 563-79-1
molar_mass: 84.15948 g/mol
Tc: 521 K
Pc: 34.0058 bar
Zc: 0.2657
omega: 0.28959
T_triple: 198.85 K
cp_ideal:
  formula: R*(7.2121 + 15.3012*einstein(894/T) + 19.7032*einstein(2320/T) + 12.6584*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
