"""Builds the installers. packaging/package.py puts these steps in order."""
