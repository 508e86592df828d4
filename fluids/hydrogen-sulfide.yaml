name: hydrogen-sulfide
aliases: [H2S, hydrogen sulphide]
formula: H2S
cas: 7783-06-4
molar_mass: 34.08088 g/mol
Tc: 373.1009 K
Pc: 89.98872 bar
Zc: 0.284731
omega: 0.10042
T_triple: 187.7 K
cp_ideal:
  formula: R*(4.29916 - 0.00373535*T + 1.4451e-05*T^2 - 1.57923e-08*T^3 + 6.5072e-12*T^4)
  T_min: 187.7 K
  T_max: 760 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
