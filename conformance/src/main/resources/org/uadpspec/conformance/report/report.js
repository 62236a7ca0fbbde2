"use strict";
const filter = document.getElementById("filter");
const search = document.getElementById("search");
const boxes = [...filter.querySelectorAll("[type=checkbox]")];
const rows = [...document.querySelectorAll("article")];

function apply() {
  const kinds = boxes.filter(box => box.checked).map(box => box.value);
  const words = search.value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const text = row.textContent.toLowerCase();
    row.hidden = !kinds.includes(row.dataset.kind) || !words.every(word => text.includes(word));
  }
  // This line is printed too, so that a filtered copy does not pass for the whole.
  const shown = rows.filter(row => !row.hidden).length;
  document.getElementById("shown").textContent =
      shown < rows.length ? `Filtered: ${shown} of ${rows.length} requirements are shown.` : "";
}

filter.hidden = false;
filter.addEventListener("input", apply);
addEventListener("hashchange", () => {
  const row = document.getElementById(location.hash.slice(1));
  if (row && row.hidden) {
    boxes.forEach(box => { box.checked = true; });
    search.value = "";
    apply();
    row.scrollIntoView();
  }
});
addEventListener("beforeprint", () => {
  document.querySelectorAll("details.facet").forEach(facet => { facet.open = true; });
});
