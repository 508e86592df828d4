# A model from parts: Redlich-Kwong with Twu's alpha function. L, M and N come from the fluid's file.
name: my-rk
base: rk
alpha: twu
parameters:
  shift: 0.7 cm3/mol
