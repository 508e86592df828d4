"""The saturation table and its charts."""
