name: 2-phenoxyethanol
formula: C8H10O2
cas: 122-99-6
molar_mass: 138.1638 g/mol
Tc: 741 K
Pc: 37.2022 bar
Zc: 0.2508
omega: 0.56838
T_triple: 285.15 K
cp_ideal:
  formula: R*(-0.901802 + 0.0788626*T - 4.35386e-05*T^2 + 7.75757e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
