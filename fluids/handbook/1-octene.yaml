name: 1-octene
aliases: [oct-1-ene]
formula: C8H16
cas: 111-66-0
molar_mass: 112.22 g/mol
Tc: 567.05 K
Pc: 26.8 bar
Zc: 0.2658
omega: 0.39249
T_triple: 171.35 K
cp_ideal:
  formula: R*(-306.976 + 3807.35*einstein(600/T) - 8046.53*einstein(785/T) + 7870.49*einstein(1030/T)
    - 4835.61*einstein(1340/T) + 2084.58*einstein(1750/T) - 645.686*einstein(2290/T) + 135.705*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
