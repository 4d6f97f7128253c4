"use strict";
const form = document.querySelector(".filters"), fields = form.elements;
const claims = [...document.querySelectorAll("#all-claims tbody tr")];

// So that typing "ms2" finds "ms²".
const plain = (text) => text.normalize("NFKC").toLowerCase();

function filter() {
  const text = fields.text.value.toLowerCase();
  for (const row of claims) {
    row.hidden = Boolean(
      (fields.verdict.value && row.dataset.verdict !== fields.verdict.value) ||
      !row.id.startsWith(fields.study.value) ||
      (fields.main.checked && !("main" in row.dataset)) ||
      (fields.independent.checked && "matched" in row.dataset) ||
      !plain(row.textContent).includes(plain(text)));
  }
  fields.count.value = `${claims.filter((row) => !row.hidden).length} of ${claims.length}`;
}

// A link must reach its target even inside a folded block or behind a filter.
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target) return;
  if (target.hidden) { form.reset(); filter(); }
  for (let node = target; node; node = node.parentElement) if (node.tagName === "DETAILS") node.open = true;
  target.scrollIntoView();
}

const SIDES = {
  above: ["reproduced", "This analysis supports the conclusion."],
  across: ["inconclusive", "The confidence interval leaves the conclusion open."],
  below: ["differs", "This analysis contradicts the conclusion."],
};

// A picker shows the row of its multiverse table that has the chosen levels.
function pick(picker) {
  const chosen = [...picker.querySelectorAll("select")].map((select) => select.value);
  const rows = [...document.getElementById(picker.dataset.table).querySelectorAll("tbody tr")]
    .map((row) => [...row.cells].map((cell) => cell.textContent.trim()));
  const row = rows.find((cells) => chosen.every((level, i) => cells[i] === level));
  const names = [...document.getElementById(picker.dataset.table).querySelectorAll("thead th")];
  const cell = (name) => row[names.findIndex((heading) => heading.textContent === name)];
  const output = picker.querySelector("output");
  if (!row) {
    output.className = "not-testable";
    output.value = "The records do not allow this analysis.";
  } else if (cell("objection")) {
    output.className = "not-testable";
    output.value = `This is a stress test, which does not count towards the verdict. Such analyses ${cell("objection")}. ${cell("conclusion")}`;
  } else {
    const [className, words] = SIDES[cell("side")];
    output.className = className;
    output.value = `${words} ${cell("conclusion")}`;
  }
}

for (const picker of document.querySelectorAll(".picker")) {
  picker.addEventListener("input", () => pick(picker));
  pick(picker);
}
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  if (link.dataset.study) {
    form.reset();
    fields.study.value = link.dataset.study;
    fields.verdict.value = link.dataset.verdict || "";
    filter();
  }
  reveal(link.hash);
});
filter();
reveal(location.hash);
