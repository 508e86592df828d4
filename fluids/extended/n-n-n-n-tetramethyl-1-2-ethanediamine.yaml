name: n,n,n',n'-tetramethyl-1,2-ethanediamine
aliases: [temed]
formula: C6H16N2
cas: 110-18-9
molar_mass: 116.2046 g/mol
Tc: 569 K
Pc: 28.2 bar
Zc: 0.2642
omega: 0.39242
T_triple: 215.15 K
cp_ideal:
  formula: R*(-2.88028 + 0.0988254*T - 6.34797e-05*T^2 + 1.62368e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
