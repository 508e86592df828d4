name: propadiene
aliases: [allene, 'propa-1,2-diene']
formula: C3H4
cas: 463-49-0
molar_mass: 40.06 g/mol
Tc: 393.15 K
Pc: 50.9 bar
Zc: 0.2567
omega: 0.13172
T_triple: 136.75 K
cp_ideal:
  formula: R*(4.44822 + 1.76018*einstein(684/T) + 5.51768*einstein(1280/T) + 3.61232*einstein(2400/T)
    + 3.62803*einstein(4500/T))
  T_min: 136.75 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
