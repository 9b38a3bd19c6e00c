"""Files to `Project`, each value with its origin."""
