name: isopropenyl-acetate
formula: C5H8O2
cas: 108-22-5
molar_mass: 100.1158 g/mol
Tc: 553.1 K
Pc: 38.9804 bar
Zc: 0.269
omega: 0.37051
T_triple: 180.25 K
cp_ideal:
  formula: R*(2.67099 + 0.047604*T - 1.94695e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
