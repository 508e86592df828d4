name: 4-methyloctane
formula: C9H20
cas: 2216-34-4
molar_mass: 128.2551 g/mol
Tc: 574.8 K
Pc: 23.6386 bar
Zc: 0.2624
omega: 0.52686
T_triple: 157.15 K
cp_ideal:
  formula: R*(12.4726 + 6.21711*einstein(600/T) + 24.2506*einstein(1180/T) + 24.9594*einstein(2320/T)
    + 9.44181*einstein(4570/T) + 13.5992*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
