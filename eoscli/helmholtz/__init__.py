"""What every model gives the solvers: a residual Helmholtz energy and its scales."""
