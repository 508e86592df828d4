# An equation as a textbook prints it, in SI units: van der Waals's, with the constants of carbon dioxide.
pressure: R*T/(v - b) - a/v^2
parameters:
  a: 0.364     # Pa m6/mol2
  b: 4.267e-5  # m3/mol
