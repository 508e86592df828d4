name: 1,2-butadiene
aliases: ['buta-1,2-diene']
formula: C4H6
cas: 590-19-2
molar_mass: 54.09 g/mol
Tc: 452 K
Pc: 43.6 bar
Zc: 0.2551
omega: 0.166
T_triple: 136.85 K
cp_ideal:
  formula: R*(5.59254 + 3.95553*einstein(684/T) + 1.49839*einstein(1100/T) + 8.2824*einstein(1750/T)
    + 3.17406*einstein(2810/T) + 4.91377*einstein(4500/T))
  T_min: 136.85 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
