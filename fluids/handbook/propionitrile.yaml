name: propionitrile
aliases: [propanenitrile]
formula: C3H5N
cas: 107-12-0
molar_mass: 55.08 g/mol
Tc: 564.4 K
Pc: 41.8 bar
Zc: 0.2036
omega: 0.32442
T_triple: 180.25 K
cp_ideal:
  formula: R*(5.88093 + 6.37221*einstein(1000/T) + 7.33346*einstein(2120/T) + 5.07779*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
