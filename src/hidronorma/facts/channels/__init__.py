"""Facts of channels and of their structures."""
