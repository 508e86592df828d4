"""Text in, checked values out: arguments, YAML specs, units, formulas and data files."""
