// The two views that need no project: the clauses, and the blank workbook.
import {
  Refusal, button, download, errors, group, h, json, matches, of, offer, option, plain, problem, say, state,
} from "./common.js";

const CHECKS = ["computed", "data", "declared", "judgement"];
const filter = { words: "", norm: "", check: "" };
const chosen = { norm: new Set(), works: new Set(["water"]) };
let clauses;

function entry(clause) {
  const text = clause[state.language];
  const node = h("details.clause", null,
    h("summary", null, h("span.what", null, h("span.title", null, text.title)), h("span.cite", null, text.citation)),
    h(".body", null,
      h("p", null, text.summary),
      text.exception && h("p", null, text.exception),
      text.doubts.map(([kind, doubt]) => h("p.doubt", null, h("b", null, `${kind}. `), doubt)),
      h("p.source", null, `${text.nature} · `, h("code", null, clause.id))));
  return { clause, node, words: plain([clause.id, text.title, text.summary, text.citation].join(" ")) };
}

export function clausesView() {
  const list = h(".catalogue");
  const count = h("p.hint", { role: "status" }, say("loading"));
  let entries = null;
  const apply = () => {
    if (!entries) return;
    for (const { clause, node, words } of entries) {
      const kept = ["norm", "check"].every((key) => !filter[key] || clause[key] === filter[key]);
      node.hidden = !(kept && matches(words, filter.words));
    }
    count.textContent = say("clause_count", { n: entries.filter(({ node }) => !node.hidden).length });
  };
  const bound = (key) => ({ id: `filter-${key}`, oninput: (event) => ((filter[key] = event.target.value), apply()) });
  const labelled = (label, control) => h("div", null, h("label.label", { for: control.id }, say(label)), control);
  const select = (key, options) =>
    h("select", bound(key), [["", say("all")], ...options].map(([value, text]) =>
      h("option", { value, selected: value === filter[key] }, text)));
  (clauses ??= json("clauses")).then(
    (all) => {
      entries = all.map(entry);
      list.append(...entries.map(({ node }) => node));
      apply();
    },
    (error) => {
      clauses = null;
      if (!(error instanceof Refusal)) throw error;
      count.replaceChildren(errors(error.problems));
    },
  );
  return [
    h("h1", { tabindex: -1 }, say("nav_clauses")),
    h(".row.search", { role: "search" },
      labelled("search", h("input", { type: "search", value: filter.words, placeholder: say("search_hint"), ...bound("words") })),
      labelled("norm", select("norm", offer.norms.map((norm) => [norm.id, of(norm.name)]))),
      labelled("how_checked", select("check", CHECKS.map((check) => [check, say(`check_${check}`)])))),
    count,
    list,
  ];
}

export function blankView() {
  const slot = h("div", { role: "alert" });
  const tick = (set, value, text) =>
    option(text, { type: "checkbox", checked: set.has(value), onchange: () => set.delete(value) || set.add(value) });
  const get = () => {
    const lacking = !chosen.norm.size ? "ask_norms" : !chosen.works.size && "ask_works";
    if (lacking) return slot.replaceChildren(errors([problem(lacking)]));
    const pairs = Object.entries(chosen).flatMap(([key, set]) => [...set].map((value) => [key, value]));
    download(`blank?${new URLSearchParams([...pairs, ["lang", state.language]])}`, slot);
  };
  return [
    h("h1", { tabindex: -1 }, say("nav_blank")),
    h("p.lead", null, say("blank_hint")),
    h(".setup.blank", null,
      group(say("norms"), offer.norms.map((norm) => tick(chosen.norm, norm.id, of(norm.name)))),
      group(say("works"), offer.groups.map((name) => tick(chosen.works, name, say(`group_${name}`)))),
      h("div", null, button(".primary", say("download_blank"), get), slot)),
  ];
}
