name: isopropanol
aliases: [2-propanol, isopropyl alcohol, IPA, iPrOH, i-propanol, propan-2-ol]
formula: C3H8O
cas: 67-63-0
molar_mass: 60.1 g/mol
Tc: 508.25 K
Pc: 47.62 bar
Zc: 0.2481
omega: 0.66498
T_triple: 185.25 K
cp_ideal:
  formula: R*(5.90817 + 3.00337*einstein(556/T) + 12.801*einstein(1410/T) + 8.75941*einstein(3560/T)
    - 1.78043*einstein(9000/T))
  T_min: 185.25 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
