name: trifluoroacetic-acid
formula: C2HF3O2
cas: 76-05-1
molar_mass: 114.0233 g/mol
Tc: 491.2903 K
Pc: 32.5763 bar
Zc: 0.2018
omega: 0.52297
T_triple: 257.95 K
cp_ideal:
  formula: R*(-0.0637443 + 0.0488065*T - 4.55351e-05*T^2 + 1.55512e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
