name: ethane
aliases: [C2H6]
formula: C2H6
refrigerant: R170
cas: 74-84-0
molar_mass: 30.06904 g/mol
Tc: 305.322 K
Pc: 48.722 bar
Zc: 0.279902
omega: 0.099511
T_triple: 90.368 K
cp_ideal:
  formula: R*(2.94888 + 0.0253595*T - 0.000193651*T^2 + 9.26085e-07*T^3 - 1.99695e-09*T^4 +
    2.04752e-12*T^5 - 8.18064e-16*T^6)
  T_min: 90.368 K
  T_max: 675 K
source: CoolProp 8.1.0, equation Buecker-JPCRD-2006
