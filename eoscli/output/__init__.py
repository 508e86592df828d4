"""Tables and figures out: terminal, CSV, TSV, JSON, plots, and safe files."""
