name: propyne
aliases: [C3H4, methylacetylene]
formula: C3H4
cas: 74-99-7
molar_mass: 40.06 g/mol
Tc: 402.7011 K
Pc: 56.57503 bar
Zc: 0.272161
omega: 0.202883
T_triple: 170.5 K
T_min: 273 K
cp_ideal:
  formula: R*(1.91451 + 0.0210534*T - 1.00877e-05*T^2)
  T_min: 273 K
  T_max: 474 K
source: CoolProp 8.1.0, equation Polt-CT-1992; triple point from the melting points in chemicals
  1.5.2
