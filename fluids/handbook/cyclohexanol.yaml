name: cyclohexanol
formula: C6H12O
cas: 108-93-0
molar_mass: 100.16 g/mol
Tc: 650.05 K
Pc: 42.6 bar
Zc: 0.2538
omega: 0.36981
T_triple: 296.65 K
cp_ideal:
  formula: R*(8.10602 + 1.8332*einstein(600/T) + 17.5038*einstein(1180/T) + 19.4528*einstein(2320/T)
    + 4.57135*einstein(4570/T) + 14.0101*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
