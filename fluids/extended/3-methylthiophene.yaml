name: 3-methylthiophene
formula: C5H6S
cas: 616-44-4
molar_mass: 98.16614 g/mol
Tc: 613 K
Pc: 49.1 bar
Zc: 0.2725
omega: 0.23781
T_triple: 204.24 K
cp_ideal:
  formula: R*(45.6121 - 51.055*einstein(200/T) + 20.0865*einstein(621/T) + 14.3342*einstein(1930/T)
    + 6.98374*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
