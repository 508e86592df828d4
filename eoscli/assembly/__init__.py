"""From a fluid spec and a model spec to a model that the solvers can use."""
