name: 2-iodopropane
formula: C3H7I
cas: 75-30-9
molar_mass: 169.9922 g/mol
Tc: 578 K
Pc: 51.2 bar
Zc: 0.2912
omega: 0.22975
T_triple: 182.75 K
cp_ideal:
  formula: R*(8.12817 + 17.5585*einstein(1490/T) - 8.80344*einstein(2110/T) + 11.3846*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
