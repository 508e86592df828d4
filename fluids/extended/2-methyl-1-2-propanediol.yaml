name: 2-methyl-1,2-propanediol
formula: C4H10O2
cas: 558-43-0
molar_mass: 90.121 g/mol
Tc: 626.3 K
Pc: 50.33 bar
Zc: 0.2641
omega: 0.87827
T_min: 250.52 K
cp_ideal:
  formula: R*(-1.76067 + 0.0694741*T - 5.12841e-05*T^2 + 1.53828e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
