"""YAML files, arguments and formulas."""
