name: morpholine
formula: C4H9NO
cas: 110-91-8
molar_mass: 87.12036 g/mol
Tc: 618 K
Pc: 53.4 bar
Zc: 0.2695
omega: 0.35907
T_triple: 268.35 K
cp_ideal:
  formula: R*(-4.57636 + 0.0620605*T - 3.07536e-05*T^2 + 3.92088e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
