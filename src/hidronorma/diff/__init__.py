"""Two versions of a project, clause by clause and element by element."""
