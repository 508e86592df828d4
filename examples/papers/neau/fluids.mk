# Table 3's constants, over the bundled fluids, which supply the ideal-gas heat capacity
neau.methane := methane:name=methane,Tc=190.40,Pc=46.0bar,omega=0.011
neau.pentane := pentane:name=pentane,Tc=469.70,Pc=33.7bar,omega=0.251
neau.hexane := hexane:name=hexane,Tc=507.50,Pc=30.1bar,omega=0.299
neau.heptane := heptane:name=heptane,Tc=540.30,Pc=27.4bar,omega=0.349
neau.decane := decane:name=decane,Tc=617.70,Pc=21.2bar,omega=0.489
neau.eicosane := name=eicosane,Tc=767.00,Pc=11.1bar,omega=0.907
neau.cyclohexane := cyclohexane:name=cyclohexane,Tc=553.50,Pc=40.7bar,omega=0.212
neau.benzene := benzene:name=benzene,Tc=562.20,Pc=48.9bar,omega=0.212
neau.acetone := acetone:name=acetone,Tc=508.10,Pc=47.0bar,omega=0.304
neau.methanol := methanol:name=methanol,Tc=512.60,Pc=80.9bar,omega=0.556
neau.ethanol := ethanol:name=ethanol,Tc=513.90,Pc=61.4bar,omega=0.644
neau.water := water:name=water,Tc=647.30,Pc=221.2bar,omega=0.344
