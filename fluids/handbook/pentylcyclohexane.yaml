name: pentylcyclohexane
formula: C11H22
cas: 4292-92-6
molar_mass: 154.3 g/mol
Tc: 667.85 K
Pc: 22.04 bar
Zc: 0.232
omega: 0.43368
T_triple: 200.25 K
cp_ideal:
  formula: R*(12.4785 + 8.50128*einstein(600/T) + 27.5467*einstein(1180/T) + 32.6047*einstein(2320/T)
    + 8.63566*einstein(4570/T) + 1.07571*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
