name: R1243zf
aliases: [C3H3F3, '3,3,3-trifluoroprop-1-ene']
formula: C3H3F3
refrigerant: R1243zf
cas: 677-21-4
molar_mass: 96.05113 g/mol
Tc: 376.93 K
Pc: 35.13667 bar
Zc: 0.260734
omega: 0.259498
T_triple: 122.35 K
cp_ideal:
  formula: R*(11.7837 - 0.195818*T + 0.00168402*T^2 - 5.65156e-06*T^3 + 8.89575e-09*T^4 - 5.45063e-12*T^5)
  T_min: 122.35 K
  T_max: 430 K
source: CoolProp 8.1.0, equation Akasaka-IJT-2025-R1243zf
