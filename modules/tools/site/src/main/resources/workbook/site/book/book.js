"use strict";

/** Storage can be switched off for local files, and then a choice lasts for one page. */
function remembered(scheme) {
  try {
    if (scheme) localStorage.setItem("workbook-scheme", scheme);
    return localStorage.getItem("workbook-scheme");
  } catch {
    return scheme;
  }
}

function useScheme(scheme) {
  if (scheme) document.documentElement.dataset.scheme = scheme;
}

function switchScheme() {
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const now = document.documentElement.dataset.scheme ?? preferred;
  useScheme(remembered(now === "dark" ? "light" : "dark"));
}

/** Replaces TeX with the formula. One that KaTeX rejects stays as it is, and is reported. */
function typeset(element) {
  const tex = element.textContent;
  try {
    katex.render(tex, element, { displayMode: element.tagName === "DIV" });
    keepPunctuation(element);
  } catch (error) {
    element.textContent = tex;
    element.classList.add("rejected");
    console.error(`${error.message} in ${tex}`);
  }
}

/** Moves a comma or full stop into the formula before it, or it could begin the next line. */
function keepPunctuation(element) {
  const after = element.nextSibling;
  const marks = after?.nodeType === Node.TEXT_NODE && after.data.match(/^[.,;:?!)]+/);
  if (marks) {
    const span = document.createElement("span");
    span.className = "punctuation";
    span.textContent = marks[0];
    element.querySelector(".katex-html").lastElementChild.append(span);
    after.deleteData(0, marks[0].length);
  }
}

/** Paper cannot be unfolded, so the answers are open while the page is printed. */
function openAnswersForPrint() {
  const folded = document.querySelectorAll("article details:not([open])");
  folded.forEach((answer) => (answer.open = true));
  addEventListener("afterprint", () => folded.forEach((answer) => (answer.open = false)), {
    once: true,
  });
}

useScheme(remembered());
addEventListener("beforeprint", openAnswersForPrint);
addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll("article .math, nav .math").forEach(typeset);
  document.getElementById("scheme").addEventListener("click", switchScheme);
});
