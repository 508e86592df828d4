name: paraldehyde
aliases: ['2,4,6-trimethyl-1,3,5-trioxane']
formula: C6H12O3
cas: 123-63-7
molar_mass: 132.16 g/mol
Tc: 579.05 K
Pc: 35 bar
Zc: 0.2654
omega: 0.43716
T_triple: 285.85 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), through chemicals 1.5.2
