name: piperazine
formula: C4H10N2
cas: 110-85-0
molar_mass: 86.1356 g/mol
Tc: 660.06 K
Pc: 54.5921 bar
Zc: 0.2668
omega: 0.29151
T_triple: 384.15 K
cp_ideal:
  formula: R*(-4.52607 + 0.060075*T - 2.35448e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: Bell, Satyro and Lemmon (2018) for P_sat; ChemSep for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
