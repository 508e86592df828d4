"""Every property of a phase, written once from derivatives of the Helmholtz energy."""
