"""Checks water projects against Mexican norms."""
