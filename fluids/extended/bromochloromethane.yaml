name: bromochloromethane
formula: CH2BrCl
cas: 74-97-5
molar_mass: 129.3836 g/mol
Tc: 557 K
Pc: 64.7 bar
Zc: 0.2695
omega: 0.20971
T_triple: 185.25 K
cp_ideal:
  formula: R*(4.61576 + 3.83405*einstein(1000/T) + 2.90363*einstein(2120/T) + 1.55359*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
