name: methyl-linoleate
aliases: [C19H34O2, mlinolea]
formula: C19H34O2
cas: 112-63-0
molar_mass: 294.47206 g/mol
Tc: 799.0002 K
Pc: 13.40821 bar
Zc: 0.249669
omega: 0.805347
T_triple: 238.1 K
T_min: 260 K
cp_ideal:
  formula: R*(6.91253 + 0.168809*T - 5.95736e-05*T^2)
  T_min: 260 K
  T_max: 1000 K
source: CoolProp 8.1.0, equation Huber-EF-2009; triple point from the melting points in chemicals
  1.5.2
