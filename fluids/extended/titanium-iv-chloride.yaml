name: titanium(iv)-chloride
aliases: [titanium tetrachloride]
formula: Cl4Ti
cas: 7550-45-0
molar_mass: 189.679 g/mol
Tc: 639.1 K
Pc: 42.9369 bar
Zc: 0.2684
omega: 0.24625
T_triple: 249.03 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; through chemicals 1.5.2 and
  thermo 0.6.1
