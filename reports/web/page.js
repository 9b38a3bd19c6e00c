// The page: its views, and what each button does.
import { announce, button, download, errors, group, h, of, offer, option, save, say, state } from "./common.js";
import { entries } from "./answers.js";
import { form } from "./form.js";
import { blankView, clausesView } from "./library.js";
import {
  addFiles, check, dropReport, droppedFiles, fail, hasAnswers, isStale, openExample, reset, resume, runPath, session, workspace,
} from "./session.js";

const TABS = ["report", "form", "downloads"];
const KEEP_ALIVE = 5 * 60 * 1000;
const byId = (id) => document.getElementById(id);
const main = byId("main");
let clauseShown = "";

async function act(work) {
  if (main.inert) return;
  main.inert = true;
  try {
    await work();
  } catch (error) {
    fail(error);
  } finally {
    main.inert = false;
    announce("");
    if (state.problems.some((problem) => problem.box)) state.tab = "form";
    draw();
    const target = [".faulty [aria-invalid]", ".faulty", ".alert", ".ask", ".outcome:not([hidden])", "[aria-selected=true]", "h1"]
      .map((selector) => main.querySelector(selector)).find(Boolean);
    if (!target?.closest(".faulty")) scrollTo(0, 0);
    target?.focus();
  }
}

function chooser(spec, label, properties) {
  const onchange = () => {
    const files = [...input.files].map((file) => [file.webkitRelativePath || file.name, file]);
    if (files.length) act(() => addFiles(files));
  };
  const input = h("input", { type: "file", multiple: true, hidden: true, onchange, ...properties });
  return [button(spec, say(label), () => input.click()), input];
}

function alert() {
  const { problems } = state;
  if (!problems.length) return null;
  const files = state.upload?.files ?? {};
  const inFiles = problems.some((problem) => problem.file in files);
  const faulty = entries().filter((entry) => problems.some((problem) => problem.box?.split("/")[0] === entry.key));
  const go = (entry) => () => {
    show("form");
    byId(`q-${entry.key}`).focus();
  };
  return h(".alert", { role: "alert", tabindex: -1 },
    (inFiles || faulty.length > 0) && h("b", null, say("not_checked", { n: problems.length })),
    inFiles && h("p", null, say("mend_files")),
    faulty.length > 0 && h(".row", null, faulty.map((entry) => button(".quiet", of(entry.question.title), go(entry)))),
    errors(problems.filter((problem) => !problem.box && !(problem.file in files))));
}

function startView() {
  const example = ([name, { name: title, works }]) =>
    button("", [h("b", null, title), h("span.line", null, of(works))], () => act(() => openExample(name)), { "data-example": name });
  return [
    h("h1", { tabindex: -1 }, say("welcome")),
    h("p.lead", null, say("intro")),
    alert(),
    h(".drop", null, h("h2", null, say("drop")), h("p.hint", null, say("drop_hint")),
      h(".row", null, chooser(".primary", "choose_files", { id: "files" }), chooser("", "choose_folder", { webkitdirectory: true }))),
    h("p", null, `${say("no_project_yet")} `, h("a", { href: "#blank" }, say("get_blank"))),
    h("h2", null, say("examples")),
    h(".examples", null, Object.entries(offer.examples).map(example)),
  ];
}

function changed() {
  save();
  const bar = byId("bar");
  if (!bar) return;
  const stale = isStale();
  bar.hidden = !stale && state.tab !== "form";
  bar.classList.toggle("stale", stale);
  const faults = state.problems.filter((problem) => problem.box).length;
  const text = faults ? say("not_checked", { n: faults }) : say(stale ? "stale" : "fresh");
  if (bar.firstChild.textContent !== text) bar.firstChild.textContent = text;
}

function setup() {
  const { files, candidates } = state.upload;
  const norms = new Set(state.norms ?? state.shownNorms ?? []);
  const set = (values) => {
    Object.assign(state, values);
    changed();
  };
  const norm = ({ id, name }) => option(of(name), {
    type: "checkbox", checked: norms.has(id),
    onchange: () => {
      if (!norms.delete(id)) norms.add(id);
      set({ norms: [...norms] });
    },
  });
  const system = (kind) =>
    option(say(kind), { type: "radio", name: "system", checked: state.system === kind, onchange: () => set({ system: kind }) });
  const onchange = (event) => {
    Object.assign(state, { main: event.target.value || null, system: null, swmm: false, problems: [] });
    dropReport();
    draw();
    byId("which").focus();
  };
  const file = (name) => h("li", null, name, errors(state.problems.filter((problem) => problem.file === name)));
  const names = Object.keys(files);
  return h(".setup", null,
    state.ask && h("p.ask", { tabindex: -1 }, say(`ask_${state.ask}`)),
    h(".row", null,
      candidates.length > 1 && h("div", null, h("label.label", { for: "which" }, say("main")),
        h("select", { id: "which", onchange }, !state.main && h("option", { value: "" }, "—"),
          candidates.map((name) => h("option", { value: name, selected: name === state.main }, name)))),
      state.swmm && group(say("system"), system("sanitary"), system("storm")),
      group(say("norms"), offer.norms.map(norm))),
    h("details", { open: !session.report }, h("summary", null, say("files", { n: names.length }), state.main && ` · ${state.main}`),
      h("ul.files", null, names.map(file))),
    !session.report && names.length > 0 && h("div", null, button(".primary", say("check"), recheck)));
}

const recheck = () => act(async () => {
  if (!state.main) return void (state.ask = "main");
  await check();
});

function reportPanel() {
  const src = `/api/${runPath()}/report.html?lang=${state.language}`;
  const hash = clauseShown && `#${encodeURIComponent(clauseShown)}`;
  const { counts, proposals } = session.report;
  const propose = () => act(() => check(true));
  return [
    counts.failed > 0 && (proposals === null
      ? h(".row", null, button("", say("propose"), propose), h("span.hint", null, say("propose_hint")))
      : h("p.hint", { id: "proposals" }, proposals ? say("proposed", { n: proposals }) : say("none_proposed"))),
    h("p.beside", null, h("a", { href: src, target: "_blank" }, say("open_report"))),
    h("iframe", { src: src + hash, title: say("tab_report") }),
  ].filter(Boolean);
}

function downloadsPanel() {
  const offered = (what, suffixes) => {
    const slot = h("div", { role: "alert" });
    const one = (suffix) => {
      const name = offer.phrases[`web_format_${suffix.slice(1)}`];
      const get = () => download(`${runPath()}/${what}${suffix}?download&lang=${state.language}`, slot);
      return button("", [`${of(name)} `, h("small", null, suffix)], get, { "data-file": what + suffix });
    };
    return [h(".row", null, suffixes.map(one)), slot];
  };
  return h(".downloads", null,
    h("h2", null, say("download_report")), offered("report", offer.formats),
    h("h2", null, say("download_project")), h("p.hint", null, say("download_project_hint")), offered("project", [".xlsx", ".yaml"]));
}

function formPanel() {
  const reveal = (rule) => {
    clauseShown = rule;
    byId("panel-report")?.replaceChildren();
    show("report");
    clauseShown = "";
    byId("tab-report")?.focus();
    byId("tab-report")?.scrollIntoView();
  };
  const notices = session.report?.notices[state.language] ?? [];
  return [
    notices.length > 0 && h(".notices", null, h("h3", null, say("section_notices")), h("ul", null, notices.map((text) => h("li", null, text)))),
    form(session.report?.questions ?? [], { changed, reveal, check: recheck }),
  ].filter(Boolean);
}

const PANELS = { report: reportPanel, form: formPanel, downloads: downloadsPanel };

// A panel is drawn when first shown, and then kept as it is.
function show(tab) {
  if (!byId("panel-report")) return;
  state.tab = tab;
  main.querySelector(".outcome").hidden = tab === "report"; // The report opens with it.
  for (const name of TABS) {
    const panel = byId(`panel-${name}`);
    panel.hidden = name !== tab;
    if (name === tab && !panel.firstChild) panel.append(...[PANELS[name]()].flat());
    byId(`tab-${name}`).setAttribute("aria-selected", name === tab);
    byId(`tab-${name}`).tabIndex = name === tab ? 0 : -1;
  }
  changed();
}

function results(report) {
  const open = report.questions.filter((question) => question.type !== "note").length;
  const onkeydown = (event) => {
    const step = { ArrowRight: 1, ArrowLeft: TABS.length - 1 }[event.key];
    if (!step) return;
    show(TABS[(TABS.indexOf(state.tab) + step) % TABS.length]);
    byId(`tab-${state.tab}`).focus();
  };
  const tab = (name) =>
    button("", [say(`tab_${name}`), name === "form" && open > 0 && h("span.badge", null, String(open))], () => show(name), {
      id: `tab-${name}`, role: "tab", "aria-controls": `panel-${name}`,
    });
  return [
    h(".tabs", { role: "tablist", onkeydown }, TABS.map(tab)),
    h(`.outcome.${report.verdict}`, { tabindex: -1 },
      h("h2", null, h(`span.mark.${report.verdict}`, { "aria-hidden": "true" }), of(report.outcome)), h("p", null, of(report.explanation))),
    TABS.map((name) => h("div", { id: `panel-${name}`, role: "tabpanel", "aria-labelledby": `tab-${name}` })),
    h(".row.spread.bar", { id: "bar" }, h("span", { role: "status" }), button(".primary", say("check_again"), recheck)),
  ];
}

function projectView() {
  if (!state.upload) return startView();
  const another = () => (!hasAnswers() || confirm(say("confirm_new"))) && act(reset);
  return [
    h(".row.spread", null,
      h("h1", { tabindex: -1 }, session.report?.name ?? state.main?.split("/").pop() ?? say("project")),
      h(".row", null, chooser("", "add_files", { id: "files" }), button("", say("new_project"), another))),
    alert(),
    setup(),
    session.report ? results(session.report) : hasAnswers() && formPanel(),
  ];
}

const VIEWS = { project: projectView, clauses: clausesView, blank: blankView };

function draw() {
  const view = Object.keys(VIEWS).find((name) => location.hash === `#${name}`) ?? "project";
  document.documentElement.lang = state.language;
  document.title = `${(view === "project" && session.report?.name) || say(`nav_${view}`)} · hidronorma`;
  byId("views").setAttribute("aria-label", say("navigation"));
  byId("views").replaceChildren(...Object.keys(VIEWS).map((name) =>
    h("a", { href: `#${name}`, "aria-current": name === view && "page" }, say(`nav_${name}`))));
  Object.assign(byId("language"), { hidden: false, textContent: say("other_language"), lang: state.language === "es" ? "en" : "es" });
  byId("footer").textContent = `hidronorma ${offer.version} · ${say("private")} ${say("disclaimer")}`;
  main.replaceChildren(...VIEWS[view]().flat(Infinity).filter(Boolean));
  show(state.tab);
  save();
}

byId("language").addEventListener("click", () => {
  state.language = state.language === "es" ? "en" : "es";
  draw();
});
addEventListener("hashchange", () => {
  draw();
  main.querySelector("h1").focus();
});
addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.remove("dragging");
  const files = droppedFiles(event.dataTransfer);
  history.replaceState(null, "", "#project");
  act(async () => addFiles(await files));
});
setInterval(() => state.upload?.id && fetch(`/api/${workspace()}`).catch(() => {}), KEEP_ALIVE);

Object.assign(offer, await (await fetch("/api/start")).json());
await resume().catch(fail);
draw();
