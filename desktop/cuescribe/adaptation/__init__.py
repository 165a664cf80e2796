"""Teaches the recogniser the words that matter, from slides, terms and the library."""
