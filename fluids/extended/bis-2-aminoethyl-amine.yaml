name: bis(2-aminoethyl)amine
aliases: [diethylenetriamine]
formula: C4H13N3
cas: 111-40-0
molar_mass: 103.1661 g/mol
Tc: 709.8 K
Pc: 43.9383 bar
Zc: 0.2574
omega: 0.44612
T_triple: 234.15 K
cp_ideal:
  formula: R*(1.32588 + 0.070215*T - 3.95937e-05*T^2 + 8.28677e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
