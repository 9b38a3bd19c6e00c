"""The guards, on servers and files of the tests' own."""

import io
import os
import socket
import stat
import time
import zipfile
from pathlib import Path

import pytest

from hidronorma.problems import InputError
from hidronorma.web import jobs, uploads
from hidronorma.web.isolation import Workers
from hidronorma.web.limits import Limits
from hidronorma.web.orders import Order
from hidronorma.web.workspaces import GoneError, Workspaces

DATA = Path(__file__).parent.parent / "data"


def zipped(*entries):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in entries:
            archive.writestr(name, text)
    return content.getvalue()


def said(reply):
    return " ".join(problem["text"]["en"] for problem in reply["problems"])


def test_it_listens_on_loopback_and_refuses_other_sites(client):
    assert client.server.listener.getsockname()[0] == "127.0.0.1"
    own = f"localhost:{client.port}"
    assert client.send("POST", "/api/workspaces", Host=own, Origin=f"http://{own}").status == 200
    for headers in (
        {"Host": f"other.invalid:{client.port}"},
        {"Host": f"other.invalid:{client.port}", "Origin": f"http://other.invalid:{client.port}"},
        {"Origin": "http://other.invalid"},
        {"Origin": f"http://127.0.0.1:{client.port + 1}"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "cross-site"},
    ):
        assert client.send("POST", "/api/workspaces", **headers).status == 403
        assert client.send("GET", "/api/start", **headers).status == 403
    assert "default-src 'self'" in client.send("GET", "/").headers["Content-Security-Policy"]


def test_ids_and_names_in_addresses_are_never_paths(client):
    assert client.send("GET", "/static/..%2Freport.html").status == 404
    assert client.send("POST", "/api/workspaces?example=..").status == 404
    assert client.json("GET", "/api/workspaces/..")["gone"]
    one, other = client.workspace("?example=santa-rita"), client.workspace()
    assert len(one.rpartition("/")[2]) >= 32
    assert client.json("GET", other)["files"] == {}
    copy = client.workspace(f"?copy={one.rpartition('/')[2]}")
    client.put(copy, "project.yaml", b"changed")
    assert client.json("GET", one)["files"]["project.yaml"] > 100
    assert "no files" in said(client.json("POST", f"{other}/checks", b'{"main": "../order.json"}'))


@pytest.mark.parametrize(
    "name", ["../x.csv", "a/../../x.csv", "..\\x.csv", "/x.csv", "C:\\x.csv", "\\\\host\\x", "a:b", "NUL.csv"]
)
def test_no_file_or_entry_is_stored_outside(client, name):
    workspace = client.workspace()
    assert "is not accepted" in said(client.put(workspace, name, b"x"))
    assert "is not accepted" in said(client.put(workspace, "a.zip", zipped(("ok.csv", "x"), (name, "x"))))
    assert client.json("GET", workspace)["files"] == {}


def test_zips_as_people_make_them(client):
    workspace, link = client.workspace(), zipfile.ZipInfo("link.csv")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    assert "is a link" in said(client.put(workspace, "a.zip", zipped((link, "../x"))))
    assert "damaged" in said(client.put(workspace, "a.zip", zipped(("a.csv", "x" * 99))[:-30]))
    windows = zipped(("l#nea.inp", "x"), ("__MACOSX/._a.inp", "x"), ("~$libro.xlsx", "x"))
    windows = windows.replace(b"l#nea", "línea".encode("cp850"))
    assert client.put(workspace, "a.zip", windows)["files"] == {"línea.inp": 1}


def test_caps_and_clean_up_at_exit(serving):
    with serving(upload_bytes=50_000, workbook_bytes=50_000, files=2, upload_seconds=1) as client:
        workspace, root = client.workspace(), client.server.site.workspaces.root
        inflating = zipped(("a.csv", "0" * 60_000))
        for name, content in (("a.csv", b"0" * 60_000), ("a.zip", inflating), ("a.xlsx", inflating)):
            assert "over the limit" in said(client.put(workspace, name, content))
        assert "more than 2 files" in said(
            client.put(workspace, "a.zip", zipped(*zip("abc", "xyz", strict=True)))
        )
        assert "files" in client.put(workspace, "a.csv", b"0" * 30_000)
        assert "over the limit" in said(client.put(workspace, "b.csv", b"0" * 30_000))
        stalled = client.send("PUT", f"{workspace}/files?name=c.csv", b"0", Content_Length="9")
        assert b"did not finish arriving" in stalled.content
        assert [path.name for path in root.rglob("*") if path.is_file()] == ["a.csv"]
    assert not root.exists()


def test_idle_and_abandoned_workspaces_go(tmp_path):
    abandoned = tmp_path / "hidronorma-web-abcd1234"
    abandoned.mkdir()
    os.utime(abandoned, (0, 0))
    workspaces = Workspaces(Limits(idle_seconds=100), tmp_path)
    idle, active = workspaces.create(), workspaces.create()
    idle.used = time.monotonic() - 101
    workspaces.expire()
    assert workspaces.get(active.id).upload.is_dir()
    assert not idle.folder.exists() and not abandoned.exists()
    with pytest.raises(GoneError):
        workspaces.get(idle.id)


def test_a_crash_or_a_hang_costs_only_its_job(tmp_path):
    workers = Workers(60, tmp_path)
    try:
        with pytest.raises(InputError, match=r"Internal error in hidronorma \(exit 139\)"):
            workers.run("os:_exit", 139)
        workers.seconds = 0.2
        with pytest.raises(InputError, match="was stopped"):
            workers.run("time:sleep", 600)
        workers.seconds = 60
        assert Path(workers.run("tempfile:mkdtemp")).is_relative_to(tmp_path)
    finally:
        workers.close()
    assert list(tmp_path.iterdir()) == []


@pytest.fixture
def checked(tmp_path, write):
    def checked(main, text, **order):
        write(f"upload/{main}", text)
        (tmp_path / "run").mkdir(exist_ok=True)
        return jobs.check(tmp_path / "upload", tmp_path / "run", Order(main=main, **order), [])

    return checked


@pytest.mark.parametrize("key", ["nodes", "epanet"])
def test_a_project_reads_nothing_outside(checked, write, monkeypatch, key):
    secret = write("secret.csv", "id,elevation (m)\nsecret,1\n")
    # On Windows, merely resolving a UNC path contacts its host.
    realpath, resolved = os.path.realpath, []
    monkeypatch.setattr(os.path, "realpath", lambda p, **o: resolved.append(str(p)) or realpath(p, **o))
    for path in ("../secret.csv", "..\\secret.csv", secret, f"/{secret.as_posix()}"):
        reply = checked("project.yaml", f"norms: [qro]\nnetwork:\n  {key}: '{path}'\n")
        assert "outside the project's folder" in said(reply)
    assert not [path for path in resolved if "secret" in path]


def test_a_norm_is_a_name_and_never_a_folder(checked, write):
    pack = write("upload/own/pack.yaml", "id: own\nversion: '1'\n").parent
    for name in ("own", "../upload/own", str(pack)):
        assert "is no norm" in said(checked("p.yaml", f"norms: ['{name}']\ndemand: {{population: 9}}"))
        assert "is no norm" in said(checked("p.yaml", "demand: {population: 9}", norms=[name]))


def test_a_model_writes_no_file(checked, tmp_path):
    out = tmp_path / "written"
    options = f"[REPORT]\nFILE {out}\n[OPTIONS]\nHYDRAULICS SAVE {out}\nMAP {out}\n[END]"
    epanet = (DATA / "loma.inp").read_text(encoding="utf-8").replace("[END]", options)
    swmm = f"[FILES]\nSAVE OUTFLOWS {out}\n" + (DATA / "swmm-storm.inp").read_text(encoding="utf-8")
    assert "report" in checked("a.inp", epanet, norms=["qro"])
    assert "report" in checked("b.inp", swmm, norms=["ntc"], system="storm")
    assert not out.exists()


@pytest.mark.parametrize(
    ("names", "main"),
    [
        (["a/proyecto.yaml", "a/red.inp", "a/tablas.xlsx", "a/proyecto.schema.json"], "a/proyecto.yaml"),
        (["obra.xlsx", "red.inp", "plano.pdf"], "obra.xlsx"),
        (["red.inp", "notas.txt"], "red.inp"),
        (["a.xlsx", "b.xlsx"], None),
        (["proyecto.xlsx", "proyecto-completo.xlsx"], None),
    ],
)
def test_finding_the_project(names, main):
    assert uploads.candidates(names)[1] == main


def test_serve_explains_a_missing_extra_and_a_busy_port(cli, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        status, _, error = cli("serve", "--no-browser", "--port", busy.getsockname()[1])
    assert status == 2 and "está ocupado" in error
    monkeypatch.setattr("hidronorma.cli.commands.serve.find_spec", lambda name: None)
    status, _, error = cli("serve")
    assert status == 2 and "pip install" in error
