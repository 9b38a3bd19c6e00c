// Sending files and asking for checks. `session.report` is the last good one.
import { answers, commit, entries, isFilled, unsendable } from "./answers.js";
import { Refusal, announce, blankProject, json, offer, problem, say, state } from "./common.js";

export const session = { report: null };
export const workspace = () => `workspaces/${state.upload.id}`;
export const runPath = () => `${workspace()}/checks/${state.run}`;
export const hasAnswers = () => entries().some(isFilled);

const order = () => ({ main: state.main, norms: state.norms ?? [], system: state.system, answers: answers() });

function digest() {
  let hash = 0;
  for (const character of JSON.stringify([order(), state.shownNorms])) hash = (hash * 31 + character.codePointAt(0)) % 2 ** 47;
  return String(hash);
}

export const isStale = () => Boolean(state.run) && state.checked !== digest();

export function dropReport() {
  state.run = session.report = null;
}

export function reset() {
  Object.assign(state, blankProject());
  session.report = null;
}

// Answers go with the project they were given for, unless the user says that this is the same one.
function follow(identity) {
  const old = state.answersFor;
  if (old && !(hasAnswers() && confirm(say("confirm_carry", { file: identity, old })))) {
    state.setAside[old] = { pending: state.pending, answered: state.answered };
    Object.assign(state, state.setAside[identity] ?? { pending: {}, answered: [] });
  }
  state.answersFor = identity;
}

// The search for `fixes` is slow, so it is made only for the check that asks for it.
export async function check(fixes = false) {
  if (state.norms?.length === 0) return void (state.ask = "norms");
  state.ask = null;
  if ((state.problems = unsendable()).length) return;
  announce(say(fixes ? "proposing" : "checking"));
  const body = JSON.stringify({ ...order(), fixes, language: state.language, answers_for: state.answersFor });
  const reply = await json(`${workspace()}/checks`, { method: "POST", body });
  if (reply.identity && reply.identity !== state.answersFor) {
    follow(reply.identity);
    if (reply.ask === "same" || hasAnswers()) return check(fixes);
  }
  Object.assign(state, { problems: reply.problems ?? [], ask: reply.ask ?? null, swmm: reply.swmm ?? false });
  state.shownNorms = reply.norms ?? state.shownNorms;
  if (!reply.report) return;
  commit();
  session.report = reply.report;
  state.run = reply.run;
  state.checked = digest();
}

export async function openExample(name) {
  announce(say("checking"));
  state.upload = await json(`workspaces?${new URLSearchParams({ example: name })}`, { method: "POST" });
  state.main = state.upload.main;
  await check();
}

// A file added alone replaces the one of its name, wherever that is, or else goes beside the project.
function placeOf(path, held) {
  if (path.includes("/") || /\.zip$/i.test(path) || held.includes(path) || !held.length) return path;
  const namesakes = held.filter((name) => name.endsWith(`/${path}`));
  return namesakes.length === 1 ? namesakes[0] : (state.main ?? "").replace(/[^/]*$/, "") + path;
}

// `files` are pairs of a path and a File.
export async function addFiles(files) {
  if (files.length > offer.files) throw new Refusal([problem("too_many", { n: offer.files }, files[0][0].split("/")[0])]);
  const create = (query = "") => json(`workspaces${query}`, { method: "POST" });
  const copy = state.upload?.id && (await create(`?copy=${state.upload.id}`).catch((error) => {
    if (!error.gone) throw error;
  }));
  let upload = copy || (await create());
  const before = upload.files;
  const refused = [];
  for (const [path, file] of files) {
    const name = placeOf(path, Object.keys(before));
    announce(say("uploading", { file: name }));
    try {
      if (file.size > offer.upload_bytes) throw new Refusal([problem("too_large", { n: offer.upload_bytes / 1e6 }, name)]);
      const body = await file.arrayBuffer().catch(() => {
        throw new Refusal([problem("unreadable", {}, name)]);
      });
      upload = await json(`workspaces/${upload.id}/files?${new URLSearchParams({ name })}`, { method: "PUT", body });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refused.push(...error.problems);
    }
  }
  if (refused.length === 0 && !Object.keys(upload.files).length) refused.push(problem("no_files"));
  if (refused.length >= files.length || !Object.keys(upload.files).length) throw new Refusal(refused);
  // A new file that could be the project reopens the question of which one is, unless it was asked for.
  const former = state.main;
  const wasMissing = (name) => state.problems.some(({ text }) => text.es.includes(name.split("/").pop()));
  const rivals = upload.candidates.filter((name) => !(name in before) && !wasMissing(name));
  if (!(state.main in before) || rivals.includes(upload.main)) state.main = upload.main;
  else if (rivals.length) state.main = null;
  if (rivals.length && state.main !== former) state.system = null;
  state.upload = upload;
  dropReport();
  if (refused.length) throw new Refusal(refused);
  if (state.main) await check();
  else Object.assign(state, { ask: "main", problems: [] });
}

// After a reload.
export async function resume() {
  if (!state.upload?.id) return;
  await json(workspace());
  if (state.run) session.report = (await json(runPath()).catch(dropReport))?.report ?? null;
}

export function fail(error) {
  if (!(error instanceof Refusal)) throw error;
  state.problems = error.problems;
  if (error.gone) {
    state.upload = { id: null, files: {}, candidates: [] };
    dropReport();
  }
}

async function filesUnder(entry) {
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((...ends) => entry.file(...ends))]];
  const reader = entry.createReader();
  const found = [];
  for (let batch; found.length <= offer.files && (batch = await new Promise((...ends) => reader.readEntries(...ends))).length; ) {
    for (const inner of batch.filter(({ name }) => !name.startsWith("."))) found.push(...(await filesUnder(inner)));
  }
  return found;
}

// It must be called during the drop event, after which the items are gone.
export async function droppedFiles(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const pairs = items.map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  const found = pairs.map(([entry, file]) => (entry?.isDirectory ? filesUnder(entry) : [[file.name, file]]));
  return (await Promise.all(found)).flat();
}
