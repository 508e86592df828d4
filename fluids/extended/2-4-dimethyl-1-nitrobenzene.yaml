name: 2,4-dimethyl-1-nitrobenzene
aliases: [4-nitro-m-xylene]
formula: C8H9NO2
cas: 89-87-2
molar_mass: 151.1626 g/mol
Tc: 738 K
Pc: 31.3333 bar
Zc: 0.2372
omega: 0.48572
T_triple: 282.75 K
cp_ideal:
  formula: R*(-0.505144 + 0.0800172*T - 4.65358e-05*T^2 + 9.56165e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
