name: 2,5-xylenol
aliases: ['2,5-dimethylphenol']
formula: C8H10O
cas: 95-87-4
molar_mass: 122.1644 g/mol
Tc: 706.8429 K
Pc: 38.2099 bar
Zc: 0.2481
omega: 0.46561
T_triple: 348.05 K
cp_ideal:
  formula: R*(10.0651 + 4.19365*einstein(600/T) + 17.4803*einstein(1180/T) + 15.7916*einstein(2320/T)
    + 5.0331*einstein(4570/T) + 7.91881*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
