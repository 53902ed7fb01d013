"use strict";
const $ = (selector) => document.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const hiddenLanguages = new Set();
const languageRule = document.head.appendChild(document.createElement("style"));
const searchTexts = new WeakMap();

// The glass reads in half-width katakana, and people type the other kinds.
const searchable = (text) =>
  text.normalize("NFKC").toLowerCase()
    .replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + 0x60));

function searchText(section) {
  if (!searchTexts.has(section)) {
    const texts = all("h2, h3, title, summary", section).map((part) => part.textContent);
    searchTexts.set(section, searchable(texts.join("\n").replace(/\(\d+ of \d+ cells\)/g, "")));
  }
  return searchTexts.get(section);
}

function applyFilter() {
  const words = searchable($("#filter").value).split(/\s+/).filter(Boolean);
  const onlyProblems = $("#only-problems").checked;
  const sections = all("section");
  for (const section of sections) {
    section.hidden =
      !words.every((word) => searchText(section).includes(word)) ||
      (onlyProblems && !section.querySelector("details, .over, .warning"));
  }
  const shown = sections.filter((section) => !section.hidden).length;
  $("#status").textContent = shown < sections.length ? `${shown} of ${sections.length} shown` : "";

  for (const box of all("#languages input")) box.checked = !hiddenLanguages.has(box.value);
  const rule = (tag) => `main [data-language="${CSS.escape(tag)}"] { display: none }`;
  const rules = [...hiddenLanguages].map(rule).join("\n");
  if (languageRule.textContent !== rules) languageRule.textContent = rules;
}

// Goes on from the section that has the focus, or else starts at the first one in view.
function step(by) {
  const sections = all("section:not([hidden])");
  const top = $("header").offsetHeight;
  const inView = (section) => section.getBoundingClientRect().bottom > top;
  const focused = sections.indexOf(document.activeElement.closest("section"));
  const next = focused < 0 ? sections.find(inView) : sections[focused + by];
  next?.querySelector("a").focus({ preventScroll: true });
  next?.scrollIntoView();
}

const shortcuts = {
  "/": () => $("#filter").select(),
  j: () => step(1),
  k: () => step(-1),
  p: () => $("#only-problems").click(),
};

addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const isTyping = event.target.matches("input:not([type=checkbox]), select");
  if (event.key === "Escape") {
    if (!isTyping || event.target.id === "filter") $("#filter").value = "";
    if (isTyping) event.target.blur();
    applyFilter();
  } else if (event.key === "Enter" && event.target.id === "filter") {
    event.preventDefault();
    step(1);
  } else if (!isTyping && Object.hasOwn(shortcuts, event.key)) {
    event.preventDefault();
    shortcuts[event.key]();
  }
});

addEventListener("input", ({ target }) => {
  if (target.closest("#languages")) hiddenLanguages[target.checked ? "delete" : "add"](target.value);
  if (!target.closest("#try")) applyFilter();
});

new ResizeObserver(() => {
  document.documentElement.style.scrollPaddingTop = `${$("header").offsetHeight + 12}px`;
}).observe($("header"));
applyFilter();
