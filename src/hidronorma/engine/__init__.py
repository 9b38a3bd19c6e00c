"""Rulebook and facts to `Result`."""
