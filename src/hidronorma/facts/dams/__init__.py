"""Facts of reservoirs, dams and their works."""
