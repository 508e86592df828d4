name: R1234ze(E)
aliases: [R1234ZE, 'trans-1,3,3,3-tetrafluoropropene']
formula: C3H2F4
refrigerant: R1234ze(E)
cas: 29118-24-9
molar_mass: 114.041593 g/mol
Tc: 382.513 K
Pc: 36.34871 bar
Zc: 0.266426
omega: 0.313144
T_triple: 168.62 K
cp_ideal:
  formula: R*(-4.77706 + 0.144511*T - 0.000547078*T^2 + 1.0828e-06*T^3 - 8.08906e-10*T^4)
  T_min: 168.62 K
  T_max: 420 K
source: CoolProp 8.1.0, equation Thol-IJT-2016-R1234zeE
