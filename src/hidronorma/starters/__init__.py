"""Writing project files: starters to fill in, and a loaded project written back."""
