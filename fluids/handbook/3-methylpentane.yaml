name: 3-methylpentane
formula: C6H14
cas: 96-14-0
molar_mass: 86.18 g/mol
Tc: 504.65 K
Pc: 31.2 bar
Zc: 0.2739
omega: 0.27084
T_triple: 110.25 K
cp_ideal:
  formula: R*(7.2942 + 6.52511*einstein(600/T) + 14.1019*einstein(1180/T) + 18.5521*einstein(2320/T)
    + 9.19166*einstein(4570/T) + 9.27289*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
