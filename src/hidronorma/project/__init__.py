"""The project model: one file per kind of works. Each field and choice is declared once."""
