name: 2-nonanone
formula: C9H18O
cas: 821-55-6
molar_mass: 142.2386 g/mol
Tc: 652.1341 K
Pc: 24.8324 bar
Zc: 0.2529
omega: 0.5109
T_triple: 265.75 K
cp_ideal:
  formula: R*(17.6586 + 14.1137*einstein(1000/T) + 23.0579*einstein(1730/T) + 14.4644*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
