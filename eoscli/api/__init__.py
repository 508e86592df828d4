"""The public Python functions, which wrap the calculations."""
