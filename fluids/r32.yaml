name: R32
aliases: [CH2F2, difluoromethane]
formula: CH2F2
refrigerant: R32
cas: 75-10-5
molar_mass: 52.024 g/mol
Tc: 351.255 K
Pc: 57.82645 bar
Zc: 0.242945
omega: 0.276961
T_triple: 136.34 K
cp_ideal:
  formula: R*(3.88656 + 0.000937579*T - 2.84899e-06*T^2 + 7.68081e-08*T^3 - 9.93322e-11*T^4)
  T_min: 136.34 K
  T_max: 435 K
source: CoolProp 8.1.0, equation TillnerRoth-JPCRD-1997
