// The ways in which text enters the page. None of them reads it as markup.

/** @import { Trusted } from "./messages.js" */

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

/** @param {Record<string, string>} texts The new text of each element, by its id. */
export function setTexts(texts) {
  for (const [id, text] of Object.entries(texts)) byId(id).textContent = text;
}

/**
 * @param {string} tag
 * @param {string} text
 */
export function withText(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/**
 * @param {string} id
 * @param {Trusted[]} theorems
 */
export function showTrusted(id, theorems) {
  const items = theorems.map(({ name, statement, source }) => {
    const details = document.createElement("details");
    details.append(withText("summary", name), withText("p", statement), withText("p", source, "note"));
    return details;
  });
  byId(id).replaceChildren(...items);
}

/**
 * Takes the keyboard and a screen reader to a headline.
 * @param {string} id
 */
export function focusOn(id) {
  byId(id).focus({ preventScroll: true });
  byId(id).parentElement?.scrollIntoView({ block: "nearest" });
}
