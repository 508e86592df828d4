name: orthohydrogen
aliases: [orthohyd]
formula: H2
cas: 1333-74-0o
molar_mass: 2.01588 g/mol
Tc: 33.21981 K
Pc: 13.09831 bar
Zc: 0.307064
omega: -0.21859
T_triple: 14.008 K
cp_ideal:
  formula: R*(2.43676 + 0.217719*einstein(42/T) - 0.280409*einstein(69/T) + 0.218788*einstein(113/T)
    - 0.17855*einstein(186/T) + 0.191629*einstein(306/T) - 0.295272*einstein(502/T) + 2.74617*einstein(825/T)
    - 2.02106*einstein(1350/T) + 0.482717*einstein(2220/T) + 0.269457*einstein(3650/T) + 0.431518*einstein(6000/T))
  T_min: 14.008 K
  T_max: 1000 K
source: CoolProp 8.1.0, equation Leachman-JPCRD-2009
