name: HFE143m
aliases: [C2H3F3O]
formula: C2H3F3O
refrigerant: RE143a
cas: 421-14-7
molar_mass: 100.04 g/mol
Tc: 377.9176 K
Pc: 36.44942 bar
Zc: 0.249599
omega: 0.290097
T_triple: 124.03 K
T_min: 240 K
cp_ideal:
  formula: R*(2.63365 + 0.0333473*T - 1.7995e-05*T^2)
  T_min: 240 K
  T_max: 420 K
source: CoolProp 8.1.0, equation Akasaka-IJR-2012; triple point from the melting points in chemicals
  1.5.2
