"""Facts of water supply works."""
