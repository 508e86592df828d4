name: nitrogen
aliases: [N2]
formula: N2
refrigerant: R728
cas: 7727-37-9
molar_mass: 28.01348 g/mol
Tc: 126.192 K
Pc: 33.958 bar
Zc: 0.28939
omega: 0.03723
T_triple: 63.151 K
cp_ideal:
  formula: R*(3.49996 + 0.00136808*einstein(316/T) - 0.0018825*einstein(569/T) + 0.00524151*einstein(1030/T)
    - 0.00888128*einstein(1850/T) + 1.00901*einstein(3330/T) + 0.0487328*einstein(6000/T))
  T_min: 63.151 K
  T_max: 2000 K
source: CoolProp 8.1.0, equation Span-JPCRD-2000
