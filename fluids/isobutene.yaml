name: isobutene
aliases: [ibutene, isobutylene, 2-methylpropene]
formula: C4H8
cas: 115-11-7
molar_mass: 56.10632 g/mol
Tc: 418.0898 K
Pc: 40.15707 bar
Zc: 0.27703
omega: 0.193235
T_triple: 132.4 K
cp_ideal:
  formula: R*(3.62887 + 6.19265*einstein(397/T) - 2.17171*einstein(674/T) + 7.88039*einstein(1140/T)
    + 8.01091*einstein(1940/T) + 4.96649*einstein(3300/T))
  T_min: 132.4 K
  T_max: 550 K
source: CoolProp 8.1.0, equation Lemmon-FPE-2005
