// The questions, each with the boxes that answer it.
import { ALL, SOLE, entryFor, isFilled, preset, unitOf } from "./answers.js";
import { button, errors, h, matches, of, option, plain, say, state, token } from "./common.js";

const SECTIONS = ["data", "failed", "declarations", "reviews", "authorizations", "stuck", "answered"];
const PAGE = 30; // Elements listed at a time.
const FIELDS_IN_SIGHT = 6;
const CORRECTIONS_IN_SIGHT = 12;
const RADIOS = 3;

class Card {
  constructor(entry, committed, actions) {
    Object.assign(this, { entry, question: entry.question, committed, actions });
    this.node = h("article.question", { id: `q-${entry.key}`, tabindex: -1, "aria-labelledby": `t-${entry.key}` });
    this.node.dataset.question = this.question.id;
    this.draw();
  }

  draw() {
    const { entry, question } = this;
    this.problems = state.problems.filter((problem) => problem.box?.split("/")[0] === entry.key);
    this.placed = new Set();
    const boxes = this[question.type]();
    this.clear = button(".quiet", say("clear"), () => this.erase());
    const rest = errors(this.problems.filter((problem) => !this.placed.has(problem)));
    this.node.replaceChildren(this.about(), h(".answer", null, boxes, rest, this.clear));
    this.node.classList.toggle("faulty", this.problems.length > 0);
    this.mark();
  }

  mark() {
    this.clear.hidden = !isFilled(this.entry);
    this.node.classList.toggle("filled", !this.clear.hidden);
  }

  changed() {
    const { entry, question } = this;
    if (!this.committed) state.pending[question.id] = entry;
    this.mark();
    this.actions.changed();
  }

  erase() {
    Object.assign(this.entry, { values: {}, rows: {}, left: {} });
    state.problems = state.problems.filter((problem) => !this.problems.includes(problem));
    this.changed();
    this.draw();
    this.node.focus();
  }

  about() {
    const { question, committed } = this;
    const { clauses, targets } = question;
    const names = targets.map((target) => target.name).filter(Boolean);
    const listed = names.slice(0, 6).join(", ") + (names.length > 6 ? ` … (${names.length})` : "");
    const link = (clause, text) => button(".quiet", text, () => this.actions.reveal(clause.id));
    const item = (clause) =>
      h("li", null, link(clause, of(clause.title)), h("span.line", null, of(clause.citation)),
        question.figures && !committed && of(clause.headline));
    const own = question.type === "statement" || !question.kind;
    const cited = () => h("ul.cited", null, clauses.map(item));
    return h("div", null,
      h("h3", { id: `t-${this.entry.key}` }, of(question.title)),
      question.kind && (listed || !own) && h("p.where", null, of(question.kind), listed && `: ${listed}`),
      question.summary && h("p", null, of(question.summary)),
      own && question.figures && !committed && h("p", null, of(clauses[0].headline)),
      of(question.remarks) && h("p.doubt", null, of(question.remarks)),
      own ? h("p.where", null, `${of(clauses[0].citation)} · `, link(clauses[0], say("see_in_report")))
        : question.figures && !committed ? cited()
        : h("details", null, h("summary", null, say("clause_count", { n: clauses.length })), cited()));
  }

  box(slot, field, label = of(field.label), note = of(field.hint)) {
    const { entry, question } = this;
    const id = `b-${token()}`;
    const problems = this.problems.filter((problem) => problem.box === `${entry.key}/${slot}`);
    problems.forEach((problem) => this.placed.add(problem));
    const set = (text) => {
      entry.values[slot] = text;
      for (const other of question.type === "statement" ? question.fields : []) {
        entry.values[`${SOLE}/${other.name}`] ??= preset(question, other);
      }
      this.changed();
    };
    const value = entry.values[slot] ?? preset(question, field);
    const described = { "aria-describedby": `${id}-n ${id}-e`, "aria-invalid": problems.length > 0 && "true" };
    const after = [note && h("span.line", { id: `${id}-n` }, note), errors(problems, `${id}-e`)];
    const choices = field.many ? [] : [...field.options];
    if (choices.length && value && !choices.some(([key]) => key === value)) choices.push([value, value]); // Pasted.
    if (choices.length && choices.length <= RADIOS && choices.every(([, text]) => of(text).length < 25)) {
      const radio = ([key, text]) =>
        option(of(text), { type: "radio", name: id, checked: key === value, onchange: () => set(key), ...described });
      return h("fieldset.box", null, h("legend.label", null, label), h(".options", null, choices.map(radio)), after);
    }
    const select = (options, chosen, properties) =>
      h("select", properties, options.map(([key, text]) => h("option", { value: key, selected: key === chosen }, text)));
    const oninput = (event) => set(event.target.value);
    const offered = field.many && field.options.length ? field.options.map(([, text]) => of(text)) : field.ids;
    const control = choices.length
      ? select([["", "—"], ...choices.map(([key, text]) => [key, of(text)])], value, { id, oninput, ...described })
      : h("input", {
          id, value, oninput, ...described, "data-slot": slot,
          type: field.type === "date" ? "date" : "text",
          name: question.type === "statement" && field.name, // So that the browser offers what was typed before.
          list: offered.length > 0 && `${id}-l`,
        });
    const units = field.units.some(([unit]) => unit) &&
      select(field.units.map(([unit, text]) => [unit, of(text) || say("no_unit")]), unitOf(entry, slot, field), {
        "aria-label": say("unit_of", { label }),
        oninput: (event) => {
          entry.units[slot] = event.target.value;
          this.changed();
        },
      });
    return h(".box", null, h("label.label", { for: id }, label), h(".entry", null, control, units), after,
      offered.length > 0 && h("datalist", { id: `${id}-l` }, offered.map((name) => h("option", { value: name }))));
  }

  // The elements, drawn only once unfolded and a page at a time; those already answered come first.
  elements(summary, layout, draw, isAnswered, ...lead) {
    const { targets } = this.question;
    const answered = targets.filter(isAnswered);
    const ordered = [...answered, ...targets.filter((target) => !isAnswered(target))];
    const list = h(layout);
    let found = ordered;
    const more = button(".quiet", "", () => extend(PAGE * 5));
    const extend = (count) => {
      list.append(...found.slice(list.children.length, list.children.length + count).map(draw));
      more.textContent = say("show_more", { n: found.length - list.children.length });
      more.hidden = list.children.length >= found.length;
    };
    const search = targets.length > PAGE && h("input", {
      type: "search", placeholder: say("find_element"), "aria-label": say("find_element"),
      oninput: (event) => {
        found = ordered.filter((target) => matches(plain(target.name), event.target.value));
        list.replaceChildren();
        extend(PAGE);
      },
    });
    if (answered.length) extend(Math.max(PAGE, Math.min(answered.length, PAGE * 10)));
    const correcting = this.question.id.startsWith("fix:") && targets.length <= CORRECTIONS_IN_SIGHT;
    return h("details", { open: answered.length > 0 || correcting, ontoggle: () => list.children.length || extend(PAGE) },
      h("summary", null, summary), h(".elements", null, lead, search, list, more));
  }

  value() {
    const { entry, question: { field, targets, figures } } = this;
    const note = (target) =>
      [target.now && say("now", { value: of(target.now).trim() }), !this.committed && of(target.remedy)].filter(Boolean).join(" ");
    if (targets.length === 1 && !entry.values[targets[0].at]) {
      return this.box(ALL, field, say(figures ? "new_value" : "value"), `${note(targets[0])} ${of(field.hint)}`.trim());
    }
    return [
      this.box(ALL, field, say("for_all", { n: targets.length })),
      this.elements(say("one_by_one"), ".boxes", (target) => this.box(target.at, field, target.name, note(target)),
        ({ at }) => entry.values[at], h("span.line", null, say("one_by_one_hint"))),
    ];
  }

  fields(row) {
    const { fields } = this.question;
    const count = Math.max(FIELDS_IN_SIGHT, fields.findLastIndex((field) => field.required) + 1);
    // Under a statement, "required" would read as if the question had to be answered.
    const note = (field) => (field.required && this.question.type === "statement" ? "" : of(field.hint));
    const boxes = (some) => h(".boxes", null, some.map((field) => this.box(`${row}/${field.name}`, field, undefined, note(field))));
    const rest = fields.slice(count);
    const slots = rest.map((field) => `${row}/${field.name}`);
    const open = slots.some((slot) => this.entry.values[slot] || this.problems.some(({ box }) => box.endsWith(`/${slot}`)));
    return [
      boxes(fields.slice(0, count)),
      rest.length > 0 && h("details", { open }, h("summary", null, say("more_fields", { n: rest.length })), boxes(rest)),
    ];
  }

  part() {
    return this.fields(SOLE);
  }

  none(slot, text) {
    const onchange = (event) => {
      this.entry.values[slot] = event.target.checked ? "none" : "";
      this.changed();
    };
    return option(text, { type: "checkbox", checked: Boolean(this.entry.values[slot]), onchange });
  }

  list({ at, name }, slot = at) {
    const { entry, question } = this;
    const none = this.none(slot, say("none"));
    const items = h("div");
    const update = (rows) => {
      entry.rows[at] = rows;
      none.hidden = rows.length > 0;
      this.changed();
    };
    // Cells copied from a spreadsheet fill this row from the box in focus, and new rows after it.
    const paste = (event, row) => {
      const lines = event.clipboardData.getData("text").split(/\r?\n/).filter((line) => line.trim());
      const start = question.fields.findIndex((field) => event.target.dataset.slot === `${row}/${field.name}`);
      if (start < 0 || (lines.length < 2 && !lines[0]?.includes("\t"))) return;
      event.preventDefault();
      const rows = lines.map((line, number) => {
        const target = number ? token() : row;
        line.split("\t").slice(0, question.fields.length - start).forEach((cell, column) => {
          const { name, options } = question.fields[start + column];
          const named = options.find(([, text]) => plain(of(text)) === plain(cell.trim()));
          entry.values[`${target}/${name}`] = named?.[0] ?? cell;
          if (`${row}/${name}` in entry.units) entry.units[`${target}/${name}`] = entry.units[`${row}/${name}`];
        });
        return target;
      });
      update(entry.rows[at].flatMap((other) => (other === row ? rows : [other])));
      items.replaceChildren(...entry.rows[at].map(item));
      add.focus();
    };
    const item = (row) => {
      const remove = () => {
        for (const field of question.fields) delete entry.values[`${row}/${field.name}`];
        node.remove();
        update(entry.rows[at].filter((other) => other !== row));
        add.focus();
      };
      const node = h(".item", { role: "group", "aria-label": of(question.one), onpaste: (event) => paste(event, row) },
        h(".row.spread", null, h("b", null, of(question.one)), button(".quiet", say("remove_row"), remove)),
        this.fields(row), row === (entry.rows[at]?.[0] ?? row) && h("span.line", null, say("paste_hint")));
      return node;
    };
    const add = button("", say("add_row", { kind: of(question.one).toLowerCase() }), () => {
      const row = token();
      const last = entry.rows[at]?.at(-1);
      for (const { name } of question.fields.filter(({ name }) => `${last}/${name}` in entry.units)) {
        entry.units[`${row}/${name}`] = entry.units[`${last}/${name}`];
      }
      items.append(item(row));
      update([...(entry.rows[at] ?? []), row]);
      items.lastChild.querySelector("input, select")?.focus();
    });
    items.append(...(entry.rows[at] ?? []).map(item));
    none.hidden = items.children.length > 0;
    return h("div", null, slot !== ALL && h("span.label", null, name), items, h(".row", null, add, none));
  }

  rows() {
    const { entry, question: { targets } } = this;
    if (targets.length === 1) return this.list(targets[0], entry.values[targets[0].at] ? targets[0].at : ALL);
    if (targets.length <= RADIOS && !entry.values[ALL]) return targets.map((target) => this.list(target));
    return [
      this.none(ALL, say("none_anywhere")),
      this.elements(say("one_by_one"), ".elements", (target) => this.list(target), ({ at }) => entry.values[at] || entry.rows[at]?.length),
    ];
  }

  statement() {
    const { entry, question: { targets } } = this;
    if (targets.length < 2) return this.fields(SOLE);
    const tick = ({ at, name }) => {
      const onchange = (event) => {
        entry.left[at] = !event.target.checked;
        this.changed();
      };
      return option(name, { type: "checkbox", checked: !entry.left[at], onchange });
    };
    const toggle = button(".quiet", say("toggle_all"), () => {
      const left = targets.some(({ at }) => !entry.left[at]);
      for (const { at } of targets) entry.left[at] = left;
      for (const input of which.querySelectorAll("[type=checkbox]")) input.checked = !left;
      this.changed();
    });
    const some = targets.some(({ at }) => entry.left[at]);
    const which = this.elements(say("which_elements"), ".options", tick, ({ at }) => some && !entry.left[at], toggle);
    return [this.fields(SOLE), which];
  }

  note() {
    const { key, section } = this.question;
    return (key || section === "failed") && h("p.hint", null, key ? say("in_file", { key: of(key) }) : say("computed"));
  }
}

// `actions` has `changed()`, `reveal(rule)` and `check()`.
export function form(questions, actions) {
  const ids = new Set(questions.map((question) => question.id));
  const orphans = Object.values(state.pending).filter((entry) => !ids.has(entry.question.id));
  const cards = [
    ...[...questions.map(entryFor), ...orphans].map((entry) => new Card(entry, false, actions)),
    ...state.answered.map((entry) => new Card(entry, true, actions)),
  ];
  const sections = SECTIONS.map((name) => {
    const own = cards.filter((card) => (card.committed ? "answered" : card.question.section) === name);
    const node = h("section.section", { id: `section-${name}`, tabindex: -1 },
      h("h2", null, say(`section_${name}`)), h("p.hint", null, say(`hint_${name}`)), own.map((card) => card.node));
    return { name, own, node };
  }).filter(({ own }) => own.length);
  const jump = ({ name, own, node }) =>
    button(".quiet", `${say(`section_${name}`)} (${own.length})`, () => {
      node.focus({ preventScroll: true });
      node.scrollIntoView();
    });
  const search = (event) => {
    for (const { own, node } of sections) {
      for (const card of own) card.node.hidden = !matches(plain(card.node.firstChild.textContent), event.target.value);
      node.hidden = own.every((card) => card.node.hidden);
    }
  };
  const onsubmit = (event) => event.preventDefault();
  const onkeydown = (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && actions.check();
  return h("form", { onsubmit, onkeydown, novalidate: true },
    cards.length > 0 && h(".row.index", null, sections.map(jump),
      h("input", { type: "search", placeholder: say("find_question"), "aria-label": say("find_question"), oninput: search })),
    state.run && !questions.length && h("p.lead", null, say("nothing_open")),
    sections.map(({ node }) => node));
}
