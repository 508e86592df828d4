name: 1,3-cyclohexadiene
formula: C6H8
cas: 592-57-4
molar_mass: 80.12772 g/mol
Tc: 558 K
Pc: 47.3 bar
Zc: 0.2755
omega: 0.22684
T_triple: 184.15 K
cp_ideal:
  formula: R*(5.74835 + 9.61286*einstein(1000/T) + 12.5792*einstein(1650/T) + 6.04514*einstein(2730/T)
    + 6.05823*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
