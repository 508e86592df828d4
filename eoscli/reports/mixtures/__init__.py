"""The tables and charts of mixtures."""
