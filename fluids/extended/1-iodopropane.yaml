name: 1-iodopropane
formula: C3H7I
cas: 107-08-4
molar_mass: 169.9922 g/mol
Tc: 586.3 K
Pc: 41.52 bar
Zc: 0.2544
omega: 0.22757
T_triple: 171.75 K
cp_ideal:
  formula: R*(5.20267 + 10.0294*einstein(894/T) + 10.9116*einstein(2320/T) + 5.84503*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
