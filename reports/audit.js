// Filters the ranking, and shows it a page at a time so that ten thousand projects stay quick.
(() => {
  const form = document.getElementById("filters");
  const more = document.getElementById("more");
  const { search, status, clause, count } = form.elements;
  const rows = [...document.querySelectorAll("#ranking > tbody > tr")];
  const plain = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();
  const page = Number(more.dataset.page);
  const texts = [];
  let shown = page;

  function show() {
    const words = plain(search.value).split(/\s+/).filter(Boolean);
    let matching = 0;
    rows.forEach((row, at) => {
      const fits =
        (!status.value || row.dataset.status.split(" ").includes(status.value)) &&
        (!clause.value || row.dataset.clauses.split(" ").includes(clause.value)) &&
        words.every((word) => (texts[at] ??= plain(row.textContent)).includes(word));
      const hidden = !fits || ++matching > shown;
      if (row.hidden !== hidden) row.hidden = hidden;
    });
    count.value = `${count.dataset.label} ${matching.toLocaleString("en")}`;
    more.hidden = matching <= shown;
  }

  function filter() {
    shown = page;
    show();
  }

  form.hidden = false;
  form.addEventListener("input", filter);
  form.addEventListener("reset", () => setTimeout(filter));
  form.addEventListener("submit", (event) => event.preventDefault());
  more.addEventListener("click", () => {
    shown *= 3;
    show();
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest('a[href="#projects"]');
    if (!link) return;
    search.value = "";
    status.value = link.dataset.status ?? "";
    clause.value = link.dataset.clause ?? "";
    filter();
  });
  show();
})();
