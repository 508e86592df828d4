name: 1-hexadecene
formula: C16H32
cas: 629-73-2
molar_mass: 224.4253 g/mol
Tc: 722 K
Pc: 14.8 bar
Zc: 0.2412
omega: 0.72534
T_triple: 277.35 K
cp_ideal:
  formula: R*(-793.918 + 2465.55*einstein(400/T) - 2452.82*einstein(628/T) + 1087.55*einstein(986/T)
    - 300.919*einstein(1550/T) + 137.632*einstein(2430/T) - 43.4996*einstein(3820/T) + 34.1986*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
