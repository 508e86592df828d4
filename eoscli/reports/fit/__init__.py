"""Fits: their options, tables and model files."""
