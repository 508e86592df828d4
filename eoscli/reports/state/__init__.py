"""The table of single phases and its charts."""
