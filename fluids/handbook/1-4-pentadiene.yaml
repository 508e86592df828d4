name: 1,4-pentadiene
aliases: ['penta-1,4-diene']
formula: C5H8
cas: 591-93-5
molar_mass: 68.12 g/mol
Tc: 479 K
Pc: 37.4 bar
Zc: 0.2843
omega: 0.08361
T_triple: 124.85 K
cp_ideal:
  formula: R*(6.37648 + 2.81971*einstein(624/T) + 5.18033*einstein(1020/T) + 11.4535*einstein(1680/T)
    + 4.61252*einstein(2750/T) + 6.43954*einstein(4500/T))
  T_min: 124.85 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
