name: R1123
aliases: [C2HF3, Trifluoroethylene, HFO1123]
formula: C2HF3
refrigerant: R1123
cas: 359-11-5
molar_mass: 82.02455 g/mol
Tc: 331.73 K
Pc: 45.48777 bar
Zc: 0.268292
omega: 0.242883
T_triple: 195.15 K
cp_ideal:
  formula: R*(-0.668152 + 0.0471654*T - 7.12366e-05*T^2 + 4.7324e-08*T^3)
  T_min: 195.15 K
  T_max: 480 K
source: CoolProp 8.1.0, equation Akasaka-IJR-2020-R1123
