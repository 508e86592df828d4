name: methyl-palmitate
aliases: [C17H34O2, mpalmita]
formula: C17H34O2
cas: 112-39-0
molar_mass: 270.45066 g/mol
Tc: 755.0001 K
Pc: 13.49958 bar
Zc: 0.239743
omega: 0.910302
T_triple: 302.71 K
cp_ideal:
  formula: R*(1.66049 + 0.18771*T - 9.55183e-05*T^2 + 1.50728e-08*T^3)
  T_min: 302.71 K
  T_max: 1000 K
source: CoolProp 8.1.0, equation Huber-EF-2009
