name: hexamethylcyclotrisiloxane
formula: C6H18O3Si3
cas: 541-05-9
molar_mass: 222.4618 g/mol
Tc: 554.2 K
Pc: 17.8 bar
Zc: 0.2673
omega: 0.49366
T_triple: 336.85 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
