// The tab's state, its words, building elements and talking to the server.
const SAVED = "hidronorma";

export const blankProject = () => ({
  upload: null, // The workspace: its id, files and candidates.
  main: null,
  norms: null, // Null: those that the project names.
  shownNorms: null, // Those of the last check.
  system: null,
  run: null,
  checked: "", // What was sent for `run`, to tell whether anything has changed since.
  tab: "report",
  pending: {}, // What is being typed, by question.
  answered: [], // What the last check included, oldest first.
  answersFor: null,
  setAside: {}, // Answers given for another file of the upload.
  problems: [],
  ask: null,
  swmm: false,
});

function restore() {
  try {
    return JSON.parse(sessionStorage.getItem(SAVED));
  } catch {
    return null;
  }
}

const language = new URLSearchParams(location.search).get("lang") === "en" ? "en" : "es";
export const state = { language, ...blankProject(), ...restore() };
export const offer = {};

export function save() {
  try {
    sessionStorage.setItem(SAVED, JSON.stringify(state));
  } catch {
    announce(say("not_saved"));
  }
}

export const of = (text) => (typeof text === "string" ? text : (text?.[state.language] ?? ""));

function worded(key, values, language) {
  let text = (offer.phrases[`web_${key}`] ?? offer.phrases[key])?.[language] ?? key;
  if (Array.isArray(text)) text = text[values.n === 1 ? 0 : 1];
  return text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export const say = (key, values = {}) => worded(key, values, state.language);
export const plain = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
export const matches = (text, query) => plain(query).split(/\s+/).every((word) => text.includes(word));
export const token = () => crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
export const announce = (text) => (document.getElementById("status").textContent = text);

// Children are nodes or text, never markup: whatever a project says stays text.
export function h(spec, properties, ...children) {
  const [tag, ...classes] = spec.split(".");
  const node = document.createElement(tag || "div");
  node.classList.add(...classes);
  for (const [name, value] of Object.entries(properties ?? {})) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child));
  return node;
}

export const button = (spec, text, onclick, more) => h(`button${spec}`, { type: "button", onclick, ...more }, text);
export const option = (text, input) => h("label.option", null, h("input", input), text);
export const group = (label, ...options) =>
  h("fieldset", null, h("legend.label", null, label), h(".options", null, options));
export const errors = (problems, id) =>
  problems.length > 0 && h("ul.errors", { id }, problems.map((problem) => h("li", null, of(problem.text))));

export function problem(key, values = {}, file = null) {
  const text = (language) => (file ? `${file}: ` : "") + worded(key, values, language);
  return { text: { es: text("es"), en: text("en") }, file };
}

export class Refusal extends Error {
  constructor(problems, gone = false) {
    super();
    Object.assign(this, { problems, gone });
  }
}

export async function request(path, options) {
  const response = await fetch(`/api/${path}`, options).catch(() => {
    throw new Refusal([problem("offline")]);
  });
  if (response.ok) return response;
  const reply = await response.json().catch(() => ({}));
  throw new Refusal(reply.problems ?? [problem("crashed", { cause: response.status })], reply.gone);
}

export const json = async (path, options) => (await request(path, options)).json();

// Problems go in `slot`, beside the button.
export async function download(path, slot) {
  slot.replaceChildren();
  announce(say("preparing"));
  try {
    const response = await request(path);
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    const href = URL.createObjectURL(await response.blob());
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    slot.append(errors(error.problems));
  } finally {
    announce("");
  }
}
