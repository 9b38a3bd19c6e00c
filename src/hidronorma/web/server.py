"""Listening on the loopback address."""

import os
import signal
import socket
import threading
from collections.abc import Callable
from contextlib import suppress

import uvicorn

from hidronorma.web.app import Site, build_app
from hidronorma.web.messages import refusal

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8765


def listen(port: int | None) -> socket.socket:
    """With no port, the usual one, or any that is free."""
    for wanted in (USUAL_PORT, 0) if port is None else (port,):
        with suppress(OSError):
            return socket.create_server((LOOPBACK, wanted))
    raise refusal("port_taken", port=str(port))


class Server(uvicorn.Server):
    def __init__(self, site: Site, listener: socket.socket, ready: Callable[[str], None]) -> None:
        port = listener.getsockname()[1]
        config = uvicorn.Config(
            build_app(site, port),
            log_level="warning",
            access_log=False,
            proxy_headers=False,
            server_header=False,
            ws="none",
            lifespan="on",
        )
        super().__init__(config)
        self.site, self.listener, self.ready, self.url = site, listener, ready, f"http://{LOOPBACK}:{port}/"

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        if self.started:
            self.ready(self.url)

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self.site.workers.close()  # Otherwise it would wait for the checks under way.
        await super().shutdown(sockets)

    def serve_until_stopped(self) -> None:
        if threading.current_thread() is threading.main_thread() and os.name != "nt":
            signal.signal(signal.Signals["SIGHUP"], self.handle_exit)  # The terminal was closed.
        try:
            with suppress(KeyboardInterrupt):
                self.run([self.listener])
        finally:
            self.site.close()
