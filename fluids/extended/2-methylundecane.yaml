name: 2-methylundecane
formula: C12H26
cas: 7045-71-8
molar_mass: 170.3348 g/mol
Tc: 651.1 K
Pc: 18.4011 bar
Zc: 0.25
omega: 0.57821
T_triple: 226.35 K
cp_ideal:
  formula: R*(20.0792 + 24.2336*einstein(1000/T) + 29.5359*einstein(1730/T) + 22.0637*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
