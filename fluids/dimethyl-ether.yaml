name: dimethyl-ether
aliases: [CH3OCH3, DME, methoxymethane]
formula: C2H6O
refrigerant: RE170
cas: 115-10-6
molar_mass: 46.06844 g/mol
Tc: 400.378 K
Pc: 53.36665 bar
Zc: 0.269885
omega: 0.196126
T_triple: 131.66 K
cp_ideal:
  formula: R*(2.51361 + 4.27706*einstein(263/T) - 0.376506*einstein(526/T) + 3.28009*einstein(1050/T)
    + 9.44449*einstein(2100/T))
  T_min: 131.66 K
  T_max: 525 K
source: CoolProp 8.1.0, equation Wu-JPCRD-2011
