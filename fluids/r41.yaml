name: R41
aliases: [CH3F, fluoromethane, methyl fluoride]
formula: CH3F
refrigerant: R41
cas: 593-53-3
molar_mass: 34.03292 g/mol
Tc: 317.2791 K
Pc: 59.06115 bar
Zc: 0.240756
omega: 0.200364
T_triple: 129.82 K
cp_ideal:
  formula: R*(3.10517 + 0.0212954*T - 0.000185506*T^2 + 7.2677e-07*T^3 - 1.19105e-09*T^4 + 7.17313e-13*T^5)
  T_min: 129.82 K
  T_max: 425 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
