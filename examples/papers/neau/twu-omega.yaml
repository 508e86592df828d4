name: Twu(omega)
base: srk
alpha: twu-generalized
