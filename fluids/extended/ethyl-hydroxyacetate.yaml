name: ethyl-hydroxyacetate
aliases: [ethyl glycolate]
formula: C4H8O3
cas: 623-50-7
molar_mass: 104.1045 g/mol
Tc: 622 K
Pc: 45.3172 bar
Zc: 0.259
omega: 0.58916
T_min: 248.8 K
cp_ideal:
  formula: R*(3.4578 + 0.0446921*T - 1.77248e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
