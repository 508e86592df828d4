name: Soave(omega)
base: srk
