import http.client
import json
import threading
from contextlib import contextmanager
from urllib.parse import quote

import pytest

from hidronorma.web.limits import Limits


class Client:
    """Requests to a server of our own, as the page makes them."""

    def __init__(self, server):
        self.server, self.url = server, server.url
        self.port = server.listener.getsockname()[1]

    def send(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        connection.request(method, path, body, {key.replace("_", "-"): v for key, v in headers.items()})
        response = connection.getresponse()
        response.content = response.read()
        connection.close()
        return response

    def json(self, method, path, body=None):
        return json.loads(self.send(method, path, body).content)

    def workspace(self, query=""):
        return "/api/workspaces/" + self.json("POST", f"/api/workspaces{query}")["id"]

    def put(self, workspace, name, content):
        return self.json("PUT", f"{workspace}/files?name={quote(name)}", content)


@pytest.fixture(scope="session")
def serving(tmp_path_factory):
    from hidronorma.web.app import Site
    from hidronorma.web.server import Server, listen

    @contextmanager
    def serving(**limits):
        ready = threading.Event()
        site = Site([], Limits(**limits), tmp_path_factory.mktemp("served"))
        server = Server(site, listen(0), lambda url: ready.set())
        thread = threading.Thread(target=server.serve_until_stopped, daemon=True)
        thread.start()
        assert ready.wait(60)
        try:
            yield Client(server)
        finally:
            server.should_exit = True
            thread.join(60)

    return serving


@pytest.fixture(scope="session")
def client(serving):
    with serving() as client:
        yield client
