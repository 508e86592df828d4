name: 2,5-dimethylpyridine
formula: C7H9N
cas: 589-93-5
molar_mass: 107.1531 g/mol
Tc: 644.1938 K
Pc: 40.8739 bar
Zc: 0.267
omega: 0.38105
T_triple: 259.07 K
cp_ideal:
  formula: R*(6.92146 + 3.64648*einstein(600/T) + 15.2212*einstein(1180/T) + 16.078*einstein(2320/T)
    + 4.52828*einstein(4570/T) + 7.17814*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
