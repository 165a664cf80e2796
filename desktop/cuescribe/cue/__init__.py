"""Finds the moment in the audio that belongs to a place in the text."""
