name: argon
aliases: [Ar]
formula: Ar
refrigerant: R740
cas: 7440-37-1
molar_mass: 39.948 g/mol
Tc: 150.687 K
Pc: 48.63001 bar
Zc: 0.2895
omega: -0.002189
T_triple: 83.806 K
cp_ideal:
  formula: R*(2.50001)
  T_min: 83.806 K
  T_max: 2000 K
source: CoolProp 8.1.0, equation Tegeler-JPCRD-1999
