name: 1,1,1-trichloroethane
aliases: [methyl chloroform, '1,1,1-tris(chloranyl)ethane']
formula: C2H3Cl3
refrigerant: R140a
cas: 71-55-6
molar_mass: 133.41 g/mol
Tc: 545.05 K
Pc: 43 bar
Zc: 0.2665
omega: 0.21732
T_triple: 243.15 K
cp_ideal:
  formula: R*(2.45645 + 0.0394663*T - 4.11174e-05*T^2 + 2.17678e-08*T^3 - 4.56103e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
