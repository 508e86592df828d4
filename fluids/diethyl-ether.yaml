name: diethyl-ether
aliases: [C4H10O, DEE, ethoxyethane, ethyl ether]
formula: C4H10O
refrigerant: R610
cas: 60-29-7
molar_mass: 74.1216 g/mol
Tc: 467.8996 K
Pc: 37.17321 bar
Zc: 0.276452
omega: 0.278758
T_triple: 156.92 K
T_min: 270 K
cp_ideal:
  formula: R*(4.47899 + 0.0374113*T - 1.26959e-05*T^2)
  T_min: 270 K
  T_max: 548 K
source: CoolProp 8.1.0, equation Thol-IJT-2014; triple point from the melting points in chemicals
  1.5.2
