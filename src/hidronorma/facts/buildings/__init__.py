"""Facts of buildings and their fire systems."""
