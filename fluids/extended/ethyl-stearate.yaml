name: ethyl-stearate
formula: C20H40O2
cas: 111-61-5
molar_mass: 312.5304 g/mol
Tc: 777 K
Pc: 10.4974 bar
Zc: 0.2216
omega: 0.94003
T_triple: 306.25 K
cp_ideal:
  formula: R*(1.2168 + 0.222388*T - 0.000116616*T^2 + 2.04102e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
