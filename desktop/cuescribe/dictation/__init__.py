"""Recording from a microphone into a project."""
