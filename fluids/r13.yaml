name: R13
aliases: [CClF3, chlorotrifluoromethane]
formula: CClF3
refrigerant: R13
cas: 75-72-9
molar_mass: 104.459 g/mol
Tc: 303.0499 K
Pc: 39.73109 bar
Zc: 0.28586
omega: 0.170458
T_triple: 92 K
T_min: 98.15 K
cp_ideal:
  formula: R*(2.47666 + 0.0180744*T + 2.19457e-05*T^2 - 8.58111e-08*T^3 + 6.31995e-11*T^4)
  T_min: 98.15 K
  T_max: 450 K
source: CoolProp 8.1.0, equation Platzer-BOOK-1990; triple point from the melting points in
  chemicals 1.5.2
