name: MDM
aliases: [C8H24O2Si3, Octamethyltrisiloxane]
formula: C8H24O2Si3
cas: 107-51-7
molar_mass: 236.53146 g/mol
Tc: 565.3609 K
Pc: 14.37538 bar
Zc: 0.269681
omega: 0.524257
T_triple: 187.2 K
cp_ideal:
  formula: R*(52.5184 - 0.278423*T + 0.00127102*T^2 - 1.92681e-06*T^3 + 1.03549e-09*T^4)
  T_min: 187.2 K
  T_max: 575 K
source: CoolProp 8.1.0, equation Thol-JCED-2017-siloxanes
