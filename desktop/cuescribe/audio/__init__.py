"""Decoding, peaks, levelling and playback."""
