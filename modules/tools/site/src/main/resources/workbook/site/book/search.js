"use strict";

const MOST_RESULTS = 40;
const EXCERPT = 260;

/** Drops case, accents and fine punctuation, and keeps each character in its place. */
function fold(text) {
  const plain = (c) => ("–−".includes(c) ? "-" : c === "’" ? "'" : c.normalize("NFD")[0]);
  return text.replace(/[^\0-\x7f]/g, plain).toLowerCase();
}

/** Runs alternate between prose and TeX. Without its backslashes, "n \log n" can be found. */
function searchable(runs) {
  return fold(runs.map((run, i) => (i % 2 ? run.replaceAll("\\", "") : run)).join(""));
}

const index = SECTIONS.map((section) => ({
  section,
  heading: searchable(section.heading),
  chapter: fold(section.chapter),
  paragraphs: section.paragraphs.map(searchable),
}));

/** One point for each word that the text has, and more if it has the whole phrase. */
function weight(text, words) {
  const found = words.filter((word) => text.includes(word)).length;
  return found + (text.includes(words.join(" ")) ? 2 * words.length : 0);
}

/** The sections that have every word, best first, each with its best paragraph. */
function search(words) {
  const has = (entry, word) =>
    [entry.chapter, entry.heading, ...entry.paragraphs].some((text) => text.includes(word));
  return index
    .filter((entry) => words.every((word) => has(entry, word)))
    .map((entry) => {
      const weights = entry.paragraphs.map((paragraph) => weight(paragraph, words));
      const best = Math.max(0, ...weights);
      const score =
        4 * weight(entry.heading, words) +
        weight(entry.chapter, words) +
        2 * best +
        Math.min(3, weights.filter((w) => w === best).length);
      const excerpt = entry.section.paragraphs[weights.indexOf(best)] ?? [];
      return { section: entry.section, excerpt, score };
    })
    .sort((a, b) => b.score - a.score);
}

function create(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

function highlighted(prose, words) {
  const anyWord = words.map((word) => word.replace(/[^\w\s]/g, "\\$&")).join("|");
  const pieces = [];
  let end = 0;
  for (const match of fold(prose).matchAll(new RegExp(anyWord, "g"))) {
    pieces.push(prose.slice(end, match.index));
    end = match.index + match[0].length;
    pieces.push(create("mark", prose.slice(match.index, end)));
  }
  return [...pieces, prose.slice(end)];
}

/** Cuts long prose at a space, a little after the last word that was looked for. */
function shortened(prose, words) {
  const reach = Math.max(...words.map((word) => fold(prose).indexOf(word)));
  const cut = prose.indexOf(" ", reach + EXCERPT);
  return cut < 0 ? prose : prose.slice(0, cut) + " … ";
}

function show(runs, words) {
  return runs.flatMap((run, i) => {
    if (i % 2 === 0) return highlighted(shortened(run, words), words);
    const formula = create("span", run);
    typeset(formula);
    return [formula];
  });
}

function result({ section, excerpt }, words) {
  const link = create("a", ...show(section.heading, words));
  link.href = section.page;
  return create("li", create("small", section.chapter), link, create("p", ...show(excerpt, words)));
}

function summary(count) {
  if (count === 0) return "No section has all of these words.";
  if (count > MOST_RESULTS) return `The best ${MOST_RESULTS} of ${count} sections.`;
  return count === 1 ? "1 section." : `${count} sections.`;
}

function update() {
  const words = fold(query.value).split(/\s+/).filter(Boolean);
  const found = words.length ? search(words) : [];
  document.getElementById("summary").textContent = words.length ? summary(found.length) : "";
  document
    .getElementById("results")
    .replaceChildren(...found.slice(0, MOST_RESULTS).map((hit) => result(hit, words)));
}

const query = document.getElementById("query");
query.value = new URLSearchParams(location.search).get("q") ?? "";
query.addEventListener("input", update);
// Coming back to this page, the browser restores what was typed only after the scripts have run.
addEventListener("pageshow", () => setTimeout(update));
update();
