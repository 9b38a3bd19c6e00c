"""Project and hydraulics to named, dimensioned columns per kind of element, computed on demand."""
