"""The project file and the settings."""
