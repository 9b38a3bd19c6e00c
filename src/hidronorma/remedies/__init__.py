"""Changes that would mend a project's failures, each tried on a copy in memory."""
