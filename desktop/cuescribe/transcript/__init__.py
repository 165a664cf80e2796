"""The document model. No I/O and no models."""
