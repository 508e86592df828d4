"""Multiparameter reference equations of state, from their coefficients."""
