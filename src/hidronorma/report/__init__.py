"""A `Result` as people read it. Nothing here looks at the project or the rules."""
