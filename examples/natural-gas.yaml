# A mixture, in mole per cent. Add "basis: mass" for amounts by mass.
name: natural gas
components:
  nitrogen: 2
  carbon-dioxide: 2
  methane: 83
  ethane: 7
  propane: 3.5
  butane: 1.8
  hexane: 0.7
