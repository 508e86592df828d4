name: krypton
aliases: [Kr]
formula: Kr
refrigerant: R784
cas: 7439-90-9
molar_mass: 83.798 g/mol
Tc: 209.4796 K
Pc: 55.25432 bar
Zc: 0.292458
omega: -0.000854
T_triple: 115.77 K
cp_ideal:
  formula: R*(2.5)
  T_min: 115.77 K
  T_max: 750 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
