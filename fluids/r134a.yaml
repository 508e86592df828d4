name: R134a
aliases: [C2H2F4, HFC-134a, '1,1,1,2-tetrafluoroethane']
formula: C2H2F4
refrigerant: R134a
cas: 811-97-2
molar_mass: 102.032 g/mol
Tc: 374.212 K
Pc: 40.59276 bar
Zc: 0.260022
omega: 0.326821
T_triple: 169.85 K
cp_ideal:
  formula: R*(1.80159 + 0.0367693*T - 3.5499e-05*T^2 + 2.34018e-08*T^3)
  T_min: 169.85 K
  T_max: 455 K
source: CoolProp 8.1.0, equation TillnerRoth-JPCRD-1994
