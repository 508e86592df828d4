name: Boston-Mathias(omega)
base: srk
alpha: boston-mathias
