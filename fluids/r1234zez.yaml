name: R1234ze(Z)
aliases: ['cis-1,3,3,3-tetrafluoropropene']
formula: C3H2F4
refrigerant: R1234ze(Z)
cas: 29118-25-0
molar_mass: 114.0416 g/mol
Tc: 423.2704 K
Pc: 35.30643 bar
Zc: 0.250809
omega: 0.326837
T_triple: 273 K
cp_ideal:
  formula: R*(8.35543 + 13.172*einstein(1360/T))
  T_min: 273 K
  T_max: 440 K
source: CoolProp 8.1.0, equation Akasaka-JCED-2019
