name: hexadecane
aliases: [cetane, n-hexadecane]
formula: C16H34
cas: 544-76-3
molar_mass: 226.45 g/mol
Tc: 723.05 K
Pc: 14 bar
Zc: 0.2197
omega: 0.71724
T_triple: 291.45 K
cp_ideal:
  formula: R*(-273.601 + 3976.87*einstein(600/T) - 8099.81*einstein(763/T) + 6785.96*einstein(971/T)
    - 2945.63*einstein(1240/T) + 635.123*einstein(1570/T) + 43.2483*einstein(2000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
