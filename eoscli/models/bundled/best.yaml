name: best
description: The reference equation if there is one, else the nearest model; for a mixture, reference or pr-predictive
theory: best
fluids:
  1-decanol: {model: pc-saft}
  1-nonanol: {model: pc-saft}
  1-undecanol: {model: pc-saft}
  3-methyl-1-butyne: {model: pc-saft}
  acetic-acid: {model: pc-saft}
  acrylic-acid: {model: pc-saft}
  butyric-acid: {model: pc-saft}
  formic-acid: {model: pc-saft}
  ketene: {model: pc-saft}
  methacrylic-acid: {model: pc-saft}
  phenol: {model: pc-saft}
  propionic-acid: {model: pc-saft}
