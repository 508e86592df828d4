name: 2,4,4-trimethyl-2-pentene
formula: C8H16
cas: 107-40-4
molar_mass: 112.2126 g/mol
Tc: 555 K
Pc: 26.8 bar
Zc: 0.2642
omega: 0.29954
T_triple: 166.75 K
cp_ideal:
  formula: R*(-5.13924 + 0.1094*T - 8.04983e-05*T^2 + 2.46679e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
