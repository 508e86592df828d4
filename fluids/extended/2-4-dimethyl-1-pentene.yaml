name: 2,4-dimethyl-1-pentene
formula: C7H14
cas: 2213-32-3
molar_mass: 98.18606 g/mol
Tc: 527 K
Pc: 29.6173 bar
Zc: 0.27
omega: 0.28796
T_triple: 149.05 K
cp_ideal:
  formula: R*(-0.942815 + 0.0787375*T - 4.6353e-05*T^2 + 1.09207e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
