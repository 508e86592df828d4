name: 2,3-dimethyl-1,3-butadiene
aliases: [biisopropenyl]
formula: C6H10
cas: 513-81-5
molar_mass: 82.1436 g/mol
Tc: 526 K
Pc: 35.2 bar
Zc: 0.2625
omega: 0.21847
T_triple: 197.15 K
cp_ideal:
  formula: R*(11.0347 + 27.2606*einstein(1490/T) - 13.2773*einstein(2110/T) + 17.3735*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
