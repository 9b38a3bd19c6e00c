"""Pure functions on SI arrays. Nothing here knows a norm, a project or a file."""
