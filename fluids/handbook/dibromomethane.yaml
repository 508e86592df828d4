name: dibromomethane
aliases: [bis(bromanyl)methane]
formula: CH2Br2
cas: 74-95-3
molar_mass: 173.85 g/mol
Tc: 611.05 K
Pc: 71.7 bar
Zc: 0.315
omega: 0.20946
T_triple: 220.65 K
cp_ideal:
  formula: R*(4.26865 + 2.17321*einstein(600/T) + 4.15555*einstein(1480/T) + 1.95373*einstein(3650/T)
    + 1.5976*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
