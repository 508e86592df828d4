name: methyl-formate
aliases: [methyl methanoate]
formula: C2H4O2
refrigerant: R611
cas: 107-31-3
molar_mass: 60.05 g/mol
Tc: 487.25 K
Pc: 60 bar
Zc: 0.2548
omega: 0.25456
T_triple: 174.15 K
cp_ideal:
  formula: R*(4.2218 + 7.20571*einstein(894/T) + 7.47244*einstein(2320/T) + 2.53158*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
