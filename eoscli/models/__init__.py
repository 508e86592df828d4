"""The physics: each equation, written once."""
