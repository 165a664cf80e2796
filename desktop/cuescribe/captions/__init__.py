"""Gives the lines of a prepared script their times."""
