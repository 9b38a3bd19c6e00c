"""The local page of `hidronorma serve`. Only `app`, `guards` and `server` need the extra `web`."""
