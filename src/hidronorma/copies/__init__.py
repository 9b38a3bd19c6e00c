"""The user's own copy of a norm, and where each clause is in it."""
