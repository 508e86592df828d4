"""Turns users' text and files into checked values that know where they came from."""
