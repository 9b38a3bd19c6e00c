"""Checking every project under a folder, and the portfolio that tells how they fare."""
