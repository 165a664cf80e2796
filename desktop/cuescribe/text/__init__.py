"""Words, readings and encodings. No I/O and no models."""
