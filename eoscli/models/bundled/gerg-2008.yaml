name: gerg-2008
description: The standard for natural gases (ISO 20765-2, AGA 8 part 2), for its 21 fluids and their mixtures
source: Kunz and Wagner (2012); coefficients as in NIST's AGA8 code
theory: gerg-2008
