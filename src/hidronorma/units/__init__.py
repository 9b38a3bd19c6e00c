"""Quantities as people write them, on one pint registry.

Values are held in SI, except that a pressure is held in metres of water, so that it has the same
number as its head while keeping a dimension of its own.
"""
