name: 1,4-cyclohexadiene
formula: C6H8
cas: 628-41-1
molar_mass: 80.12772 g/mol
Tc: 570 K
Pc: 46.8925 bar
Zc: 0.2709
omega: 0.23584
T_triple: 224.15 K
cp_ideal:
  formula: R*(5.66428 + 10.3115*einstein(1000/T) + 11.0603*einstein(1650/T) + 7.51274*einstein(2730/T)
    + 5.18075*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
