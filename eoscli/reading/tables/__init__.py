"""Data, grids and lists of compounds, through one reader of tables."""
