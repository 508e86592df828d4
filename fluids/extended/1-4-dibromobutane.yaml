name: 1,4-dibromobutane
formula: C4H8Br2
cas: 110-52-1
molar_mass: 215.9143 g/mol
Tc: 704 K
Pc: 41.3604 bar
Zc: 0.2627
omega: 0.37911
T_triple: 252.05 K
cp_ideal:
  formula: R*(1.88034 + 0.0553493*T - 4.04837e-05*T^2 + 1.25805e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
