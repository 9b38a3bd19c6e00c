// Search, filters, and links that unfold their target. The page reads whole without any of it.
(() => {
  const form = document.getElementById("filters");
  const fields = form.elements;
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const plain = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").replace(/\s+/g, " ").toLowerCase();
  const clauses = all("[data-verdict]");
  const texts = new Map();
  const textOf = (clause) => {
    if (!texts.has(clause)) {
      const parts = clause.matches("li") ? [clause] : all(":scope > summary, :scope > .body > p", clause);
      texts.set(clause, plain([clause.id, ...parts.map((part) => part.textContent)].join(" ")));
    }
    return texts.get(clause);
  };
  const names = (name, wanted) => name === wanted || name.startsWith(wanted + "/") || name.endsWith("/" + wanted);

  function filter() {
    const words = plain(fields.search.value).split(" ").filter(Boolean);
    const element = plain(fields.element.value.trim());
    const { value: verdict } = fields.verdict;
    const { value: section } = fields.section;
    const active = Boolean(words.length || element || verdict || section);
    for (const clause of clauses) {
      const data = clause.dataset;
      clause.hidden = !(
        (!verdict || data.verdict === verdict) &&
        (!section || (data.section + ".").startsWith(section + ".")) &&
        (!element || (data.elements || "").split("\t").some((name) => names(plain(name), element))) &&
        words.every((word) => textOf(clause).includes(word))
      );
    }
    for (const row of all("tbody[data-element]")) {
      const own = [row.dataset.element, ...(row.dataset.members || "").split("\t")];
      row.hidden = Boolean(element) && !own.some((name) => names(plain(name), element));
      if (element && !row.hidden) unfold(row);
    }
    for (const group of all(".group")) group.hidden = active && !group.querySelector("[data-verdict]:not([hidden])");
    for (const aside of all(".aside")) aside.hidden = active;
    form.querySelector("button").hidden = !active;
    const matching = clauses.filter((clause) => !clause.hidden).length;
    fields.count.value = active ? `${fields.count.dataset.label} ${matching}` : "";
  }

  function unfold(target) {
    for (let node = target; node; node = node.parentElement) if (node.matches("details")) node.open = true;
  }

  function reveal(hash, element) {
    const clause = hash.length > 1 && document.getElementById(decodeURIComponent(hash.slice(1)));
    if (!clause) return;
    if (clause.closest("[hidden]") || fields.element.value) {
      form.reset();
      filter();
    }
    const row = all("tbody[data-element]", clause).find((body) => body.dataset.element === element);
    for (const old of all(".found")) old.classList.remove("found");
    row?.classList.add("found");
    unfold(row || clause);
    (row || clause).scrollIntoView({ block: row ? "center" : "start" });
  }

  form.hidden = false;
  form.addEventListener("input", filter);
  form.addEventListener("reset", () => setTimeout(filter));
  form.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("click", (event) => {
    const link = event.target.closest('a[href^="#"]');
    if (link) setTimeout(() => reveal(link.getAttribute("href"), link.dataset.element));
  });
  reveal(location.hash);
})();
