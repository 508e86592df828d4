name: trichloroacetic-acid
aliases: ['2,2,2-tris(chloranyl)ethanoic acid']
formula: C2HCl3O2
cas: 76-03-9
molar_mass: 163.39 g/mol
Tc: 688.05 K
Pc: 48.1 bar
Zc: 0.2597
omega: 0.54861
T_triple: 330.15 K
cp_ideal:
  formula: R*(-3.48401 + 78.2728*einstein(894/T) - 95.7927*einstein(1440/T) + 81.0703*einstein(2320/T)
    - 61.909*einstein(3730/T) + 48.2403*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
