// What was typed, and the answers that the server is sent.
//
// An entry is a question with its `values` (by slot: `*` for all its elements, an element's address, or
// `token/field` in a row), their `units`, the `rows` added to each element, and the elements `left` out.
import { problem, state, token } from "./common.js";

export const ALL = "*";
export const SOLE = "row"; // The token of a statement's or a part's only row.

export function entryFor(question) {
  const entry = state.pending[question.id] ?? { key: token(), values: {}, units: {}, rows: {}, left: {} };
  return Object.assign(entry, { question });
}

export const isFilled = (entry) =>
  Object.values(entry.values).some((value) => String(value).trim()) || Object.values(entry.rows).some((rows) => rows.length);

// What a box shows before it is touched. It does not make the question answered.
export function preset(question, field) {
  if (field.name === "authority") return question.authority ?? "";
  return field.name === "date" && question.list === "reviews" ? new Date().toLocaleDateString("sv") : "";
}

export function unitOf(entry, slot, field) {
  const { targets } = entry.question;
  const written = (slot === ALL ? targets[0] : entry.question.figures && targets.find((t) => t.at === slot))?.unit;
  const usual = field.units.find(([unit]) => unit === written) ?? field.units[0];
  return entry.units[slot] ?? usual?.[0] ?? "";
}

const typed = (entry, slot, field) => ({ text: entry.values[slot].trim(), unit: unitOf(entry, slot, field) });
const has = (entry, slot) => Boolean(entry.values[slot]?.trim());

function cells(entry, row) {
  const found = {};
  for (const field of entry.question.fields) {
    const slot = `${row}/${field.name}`;
    if (has(entry, slot)) found[field.name] = typed(entry, slot, field);
  }
  return found;
}

const covered = (entry) => entry.question.targets.filter((target) => !entry.left[target.at]);

const ANSWERS = {
  value(entry, { field, targets }) {
    const answer = (slot, at) => ({ key: `${entry.key}/${slot}`, at, field: field.name, value: typed(entry, slot, field) });
    const rest = targets.filter(({ at }) => !has(entry, at)).map(({ at }) => at);
    const own = targets.filter(({ at }) => has(entry, at)).map(({ at }) => answer(at, [at]));
    return has(entry, ALL) && rest.length ? [answer(ALL, rest), ...own] : own;
  },
  part: (entry, { list }) =>
    Object.entries(cells(entry, SOLE)).map(([field, value]) => ({ key: `${entry.key}/${SOLE}/${field}`, at: [`/${list}@`], field, value })),
  rows: (entry, { list, targets }) =>
    targets.flatMap(({ at }) => {
      const rows = (entry.rows[at] ?? []).map((token) => ({ token, cells: cells(entry, token) }));
      const filled = rows.filter((row) => Object.keys(row.cells).length);
      const none = !rows.length && (entry.values[at] || entry.values[ALL]);
      return filled.length || none ? [{ key: entry.key, at: [at], field: list, rows: filled }] : [];
    }),
  statement(entry, question) {
    const row = { ...cells(entry, SOLE), rule: { text: question.clauses[0].id } };
    const names = covered(entry).map((target) => target.name);
    if (names.length && (!question.whole || names.length < question.targets.length)) row.elements = { text: names };
    return [{ key: entry.key, at: [""], field: question.list, rows: [{ token: SOLE, cells: row }] }];
  },
};

const answersOf = (entry) => (isFilled(entry) ? ANSWERS[entry.question.type](entry, entry.question) : []);
export const entries = () => [...state.answered, ...Object.values(state.pending)];
export const answers = () => entries().flatMap(answersOf);

// A statement that lists no element would be read as covering them all.
export const unsendable = () =>
  entries()
    .filter((entry) => entry.question.type === "statement" && isFilled(entry))
    .filter((entry) => entry.question.targets.length && !covered(entry).length)
    .map((entry) => ({ ...problem("no_elements"), box: entry.key }));

// After a check: each entry keeps just the elements it answered, and takes them from earlier entries.
export function commit() {
  for (const entry of Object.values(state.pending)) {
    const given = answersOf(entry);
    if (!given.length) continue;
    const { question } = entry;
    if (question.type === "value" || question.type === "rows") {
      const reached = new Set(given.flatMap((answer) => answer.at));
      const targets = question.targets.filter(({ at }) => reached.has(at));
      if (targets.length === 1 && question.type === "value") {
        entry.values = { [ALL]: given[0].value.text };
        entry.units = { [ALL]: given[0].value.unit };
      }
      entry.question = { ...question, targets };
      for (const old of state.answered.filter((old) => question.field && old.question.field?.name === question.field.name)) {
        old.question = { ...old.question, targets: old.question.targets.filter(({ at }) => !reached.has(at)) };
        if (!old.question.targets.length) old.values = {};
      }
    } else if (question.type === "statement" && question.list !== "authorizations") {
      const names = new Set(covered(entry).map(({ at }) => at));
      for (const old of state.answered) {
        const same = old.question.list === question.list && old.question.clauses[0].id === question.clauses[0].id;
        if (same && covered(old).every(({ at }) => names.has(at))) old.values = {};
      }
    }
    state.answered.push(entry);
  }
  state.answered = state.answered.filter((entry) => answersOf(entry).length);
  state.pending = {};
}
