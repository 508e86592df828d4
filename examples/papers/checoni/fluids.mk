# Table 2's constants. The paper lists no acentric factors, so the bundled ones stay.
CHECONI_TABLE_2 := \
	methane:name=methane,Tc=190.58,Pc=45.90bar \
	ethane:name=ethane,Tc=305.42,Pc=48.50bar \
	propane:name=propane,Tc=369.82,Pc=42.10bar \
	butane:name=butane,Tc=425.20,Pc=37.70bar \
	pentane:name=pentane,Tc=469.65,Pc=33.60bar \
	hexane:name=hexane,Tc=507.43,Pc=30.40bar \
	heptane:name=heptane,Tc=539.71,Pc=27.20bar \
	octane:name=octane,Tc=568.70,Pc=24.70bar \
	nonane:name=nonane,Tc=594.60,Pc=23.10bar \
	decane:name=decane,Tc=617.50,Pc=20.90bar \
	ethylene:name=ethylene,Tc=280.69,Pc=50.30bar \
	propylene:name=propylene,Tc=364.76,Pc=46.30bar \
	nitrogen:name=nitrogen,Tc=126.26,Pc=33.90bar \
	carbon-dioxide:name=carbon-dioxide,Tc=304.21,Pc=73.90bar \
	sulfur-dioxide:name=sulfur-dioxide,Tc=430.65,Pc=78.60bar
