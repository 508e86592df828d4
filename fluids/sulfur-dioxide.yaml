name: sulfur-dioxide
aliases: [O2S, SO2, sulphur dioxide]
formula: O2S
refrigerant: R764
cas: 7446-09-5
molar_mass: 64.0638 g/mol
Tc: 430.64 K
Pc: 78.86579 bar
Zc: 0.27266
omega: 0.256129
T_triple: 197.7 K
cp_ideal:
  formula: R*(3.67188 + 0.00255508*T + 6.30749e-06*T^2 - 7.41556e-09*T^3)
  T_min: 197.7 K
  T_max: 525 K
source: CoolProp 8.1.0, equation Gao-JCED-2016
