name: dichloroacetic-acid
aliases: ['2,2-bis(chloranyl)ethanoic acid']
formula: C2H2Cl2O2
cas: 79-43-6
molar_mass: 128.94 g/mol
Tc: 686.05 K
Pc: 51.7 bar
Zc: 0.24
omega: 0.55523
T_triple: 286.65 K
cp_ideal:
  formula: R*(11.5187 + 17.7094*einstein(894/T) - 12.9879*einstein(1340/T) + 9.15322*einstein(2000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
