name: 2-propoxyethanol
formula: C5H12O2
cas: 2807-30-9
molar_mass: 104.1476 g/mol
Tc: 615.2 K
Pc: 36.51 bar
Zc: 0.2545
omega: 0.49011
T_min: 246.08 K
cp_ideal:
  formula: R*(3.54718 + 0.0537677*T - 1.95134e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
