"""The page's routes. They move files and call workers; none of them reads a project."""

import asyncio
import json
import shutil
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any
from urllib.parse import quote

from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from hidronorma.problems import InputError
from hidronorma.report.files import FORMATS
from hidronorma.resources import EXAMPLES, REPORTS
from hidronorma.rulebook.loading import Library
from hidronorma.web import uploads
from hidronorma.web.guards import Guard
from hidronorma.web.isolation import JOBS, Workers
from hidronorma.web.limits import Limits
from hidronorma.web.messages import Json, described, phrase, refusal
from hidronorma.web.offer import offer
from hidronorma.web.orders import Order
from hidronorma.web.workspaces import GoneError, Workspace, Workspaces

# Stated here because Windows takes them from its registry, where `.js` may be plain text.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
# The report runs its own script, but as a stranger to the page and to this server.
_REPORT_POLICY = "sandbox allow-scripts allow-modals; frame-ancestors 'self'"
_REPLY = "reply.json"
_SWEEP_SECONDS = 60


def _language(request: Request) -> str:
    return "en" if request.query_params.get("lang") == "en" else "es"


def _download(name: str, content: bytes) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
    return Response(content, media_type="application/octet-stream", headers=headers)


def _refused(request: Request, error: Exception) -> Response:
    assert isinstance(error, InputError)
    return JSONResponse({"problems": described(error.problems)}, 422)


def _gone(request: Request, error: Exception) -> Response:
    return JSONResponse({"gone": True, "problems": described(refusal("gone").problems)}, 404)


def _contents(workspace: Workspace) -> Json:
    files = uploads.listing(workspace.upload)
    options, main = uploads.candidates(list(files))
    return {"id": workspace.id, "files": files, "candidates": options, "main": main}


class Site:
    workspaces: Workspaces
    workers: Workers

    def __init__(self, rules: list[Path], limits: Limits, parent: Path | None = None) -> None:
        self.rules, self.limits, self.parent = rules, limits, parent
        self.offered = offer(Library(rules), limits)
        self.assets = {path.name: path for path in [*(REPORTS / "web").iterdir(), REPORTS / "report.css"]}
        self._clauses: list[Json] | None = None
        self._storing = asyncio.Lock()

    @asynccontextmanager
    async def lifespan(self, app: Starlette) -> AsyncIterator[None]:
        self.workspaces = Workspaces(self.limits, self.parent)
        self.workers = Workers(self.limits.check_seconds, self.workspaces.root)
        sweeper = asyncio.create_task(self._sweep())
        try:
            yield
        finally:
            sweeper.cancel()
            self.close()

    def close(self) -> None:
        if hasattr(self, "workers"):
            self.workers.close()
            self.workspaces.close()

    async def _sweep(self) -> None:
        while True:
            await asyncio.sleep(min(_SWEEP_SECONDS, self.limits.idle_seconds))
            self.workspaces.expire()

    async def _job(self, name: str, *arguments: object) -> Any:
        return await run_in_threadpool(self.workers.run, f"{JOBS}:{name}", *arguments)

    async def _receive(self, request: Request, path: Path, most: int, name: str | None) -> None:
        size = 0
        try:
            async with asyncio.timeout(self.limits.upload_seconds):
                with path.open("wb") as file:
                    async for chunk in request.stream():
                        size += len(chunk)
                        if size > most:
                            raise refusal("too_large", name, n=most // 10**6)
                        file.write(chunk)
        except (TimeoutError, ClientDisconnect):
            raise refusal("too_slow", name) from None

    def _workspace(self, request: Request) -> Workspace:
        return self.workspaces.get(request.path_params["workspace"])

    def _run(self, request: Request) -> Path:
        return self._workspace(request).run(request.path_params["run"])

    async def asset(self, request: Request) -> Response:
        if not (path := self.assets.get(request.path_params.get("name", "index.html"))):
            raise HTTPException(404)
        return Response(path.read_bytes(), media_type=_TYPES.get(path.suffix))

    async def start(self, request: Request) -> Response:
        return JSONResponse(self.offered)

    async def clauses(self, request: Request) -> Response:
        if self._clauses is None:
            self._clauses = await self._job("clauses", self.rules)
        return JSONResponse(self._clauses)

    async def blank(self, request: Request) -> Response:
        query, language = request.query_params, _language(request)
        if not query.getlist("norm"):
            raise refusal("ask_norms")
        content = await self._job(
            "blank", query.getlist("norm"), query.getlist("works"), language, self.rules
        )
        return _download(phrase("blank_name")[language], content)

    async def create(self, request: Request) -> Response:
        """Adding files starts from a copy, so that another tab's upload never changes."""
        query, source = request.query_params, None
        if "example" in query:
            if query["example"] not in self.offered["examples"]:
                raise HTTPException(404)
            source = EXAMPLES / query["example"]
        elif "copy" in query:
            source = self.workspaces.get(query["copy"]).upload
        workspace = self.workspaces.create()
        for name in uploads.listing(source) if source else ():
            assert source
            (workspace.upload / name).parent.mkdir(parents=True, exist_ok=True)
            await run_in_threadpool(shutil.copyfile, source / name, workspace.upload / name)
        return JSONResponse(_contents(workspace))

    async def contents(self, request: Request) -> Response:
        return JSONResponse(_contents(self._workspace(request)))

    async def upload(self, request: Request) -> Response:
        workspace = self._workspace(request)
        if name := uploads.safe_name(request.query_params.get("name", "")):
            scratch = workspace.scratch()
            try:
                await self._receive(request, scratch / "received", self.limits.upload_bytes, str(name))
                async with self._storing:
                    arguments = (scratch / "received", name, workspace.upload, self.limits)
                    await run_in_threadpool(uploads.store, *arguments)
            finally:
                shutil.rmtree(scratch, ignore_errors=True)
        return JSONResponse(_contents(workspace))

    async def check(self, request: Request) -> Response:
        workspace = self._workspace(request)
        folder, reply = workspace.scratch(), {}
        try:
            await self._receive(request, folder / "order.json", self.limits.answers_bytes, None)
            try:
                order = Order.model_validate_json((folder / "order.json").read_bytes())
            except ValidationError:
                raise HTTPException(400) from None
            contents = _contents(workspace)
            order.main = order.main if order.main in contents["files"] else contents["main"]
            if not contents["files"]:
                raise refusal("no_files")
            if order.main is None:
                return JSONResponse({"ask": "main"})
            reply = await self._job("check", workspace.upload, folder, order, self.rules)
            reply["main"] = order.main
            if "report" in reply:
                reply["run"] = workspace.keep(folder, self.limits.runs)
                (folder / _REPLY).write_text(json.dumps(reply), encoding="utf-8")
            return JSONResponse(reply)
        finally:
            if "run" not in reply:
                shutil.rmtree(folder, ignore_errors=True)

    async def reply(self, request: Request) -> Response:
        return Response((self._run(request) / _REPLY).read_bytes(), media_type="application/json")

    async def report(self, request: Request) -> Response:
        folder, language, suffix = self._run(request), _language(request), "." + request.path_params["format"]
        if suffix not in FORMATS:
            raise HTTPException(404)
        path = folder / f"{language}{suffix}"
        if not path.exists():
            path.write_bytes(await self._job("report", folder, suffix, language))
        if suffix == ".html" and "download" not in request.query_params:
            headers = {"Content-Security-Policy": _REPORT_POLICY}
            return Response(path.read_bytes(), media_type="text/html", headers=headers)
        return _download(phrase("report_name")[language] + suffix, path.read_bytes())

    async def project(self, request: Request) -> Response:
        folder, suffix = self._run(request), "." + request.path_params["format"]
        if suffix not in (".yaml", ".xlsx"):
            raise HTTPException(404)
        return _download(*await self._job("project", folder, suffix, _language(request), self.rules))


def build_app(site: Site, port: int) -> Starlette:
    workspace = "/api/workspaces/{workspace}"
    return Starlette(
        routes=[
            Route("/", site.asset),
            Route("/static/{name}", site.asset),
            Route("/api/start", site.start),
            Route("/api/clauses", site.clauses),
            Route("/api/blank", site.blank),
            Route("/api/workspaces", site.create, methods=["POST"]),
            Route(workspace, site.contents),
            Route(workspace + "/files", site.upload, methods=["PUT"]),
            Route(workspace + "/checks", site.check, methods=["POST"]),
            Route(workspace + "/checks/{run}", site.reply),
            Route(workspace + "/checks/{run}/report.{format}", site.report),
            Route(workspace + "/checks/{run}/project.{format}", site.project),
        ],
        middleware=[Middleware(Guard, port=port)],
        exception_handlers={InputError: _refused, GoneError: _gone},
        lifespan=site.lifespan,
    )
