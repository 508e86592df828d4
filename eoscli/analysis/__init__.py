"""Deviations from data, fitting, and the consistency of alpha functions."""
