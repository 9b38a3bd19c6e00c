"""The rule model, its loading, the expression language and the dimension check."""
