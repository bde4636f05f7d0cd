// All that the page shows. Text from an archive enters it only as `textContent`.

/** @import { Progress, Theorem, Verdict } from "./messages.js" */

import { unwrap } from "./reflow.js";

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

/**
 * Replaces the whole outcome, so that nothing of an earlier one is left.
 * @param {"waiting" | "working" | "good" | "bad"} state
 * @param {{verdict: string, subject?: string, error?: string, remedy?: string}} texts
 */
function show(state, { verdict, subject = "", error = "", remedy = "" }) {
  // The button is about to be hidden, and the keyboard should not lose its place.
  if (document.activeElement === byId("cancel")) byId("check").focus({ preventScroll: true });
  byId("outcome").dataset.state = state;
  for (const [id, text] of Object.entries({ verdict, subject, error, remedy })) {
    byId(id).textContent = text;
  }
  byId("working").hidden = state !== "working";
  byId("theorem").hidden = true;
  for (const id of ["summary", "full", "trusted", "digest"]) byId(id).replaceChildren();
}

/** @param {string} text */
export function showWaiting(text) {
  show("waiting", { verdict: text });
}

export function showWorking() {
  show("working", { verdict: "Checking…" });
  byId("progress").removeAttribute("value");
  byId("place").textContent = "Reading the files, and checking their digests";
  byId("outcome").scrollIntoView({ block: "nearest" });
}

/** @param {Progress} progress */
export function showProgress({ name, file, files, record, records }) {
  byId("progress").setAttribute("value", String((file + record / records) / files));
  byId("place").textContent = `File ${file + 1} of ${files}: ${name}`;
}

/**
 * @param {Verdict} outcome
 * @param {string} subject The name of what was checked.
 * @param {boolean} hasOwn Whether the reader gave a statement.
 */
export function showVerdict(outcome, subject, hasOwn) {
  switch (outcome.type) {
    case "proved":
      show("good", {
        verdict: hasOwn
          ? "Accepted: the archive proves its statement, and yours follows from it."
          : "Accepted: the archive proves its whole statement.",
        subject: located(subject, outcome.theorem),
      });
      showTheorem("What is proved", outcome.theorem);
      break;
    case "not_implied":
      show("bad", {
        verdict: "Rejected: your statement does not follow from this archive.",
        subject: located(subject, outcome.theorem),
        error: outcome.error,
        remedy: "Compare your statement with the archive’s, which is below.",
      });
      showTheorem("What the archive proves instead", outcome.theorem);
      break;
    case "refused":
      show("bad", {
        verdict: "Rejected: nothing is proved.",
        subject,
        error: outcome.error,
        remedy: outcome.remedy,
      });
      break;
    default:
      show("bad", {
        verdict: "Rejected: the checker stopped before the end, so nothing is proved.",
        subject,
        error: outcome.error,
        remedy:
          "The browser may be too old, or short of memory. Try another, or run necklace-check " +
          "on the folder. If that stops too, report it with this message.",
      });
  }
  byId("outcome").scrollIntoView({ block: "nearest" });
}

/**
 * @param {string} heading
 * @param {Theorem} theorem
 */
function showTheorem(heading, { summary, full, trusted, digest }) {
  byId("theorem-heading").textContent = heading;
  // What follows the claims has sections of its own.
  showReport("summary", summary.split("\nTaken on trust")[0]);
  showReport("full", full);
  byId("digest").textContent = digest;
  for (const { name, statement, source } of trusted) {
    const details = document.createElement("details");
    details.append(withText("summary", name), withText("p", statement));
    details.appendChild(withText("p", source)).className = "note";
    byId("trusted").append(details);
  }
  byId("theorem").hidden = false;
}

/**
 * @param {string} id
 * @param {string} report
 */
function showReport(id, report) {
  // The report starts with a verdict on the archive, which may not be the page's.
  for (const line of unwrap(report.replace(/^Accepted\. /, "").trim())) {
    const element = byId(id).appendChild(withText("div", `${line}\n`));
    element.classList.toggle("item", line.startsWith(" "));
  }
}

/**
 * @param {string} tag
 * @param {string} text
 */
function withText(tag, text) {
  const element = document.createElement(tag);
  element.textContent = text;
  return element;
}

/**
 * A submission can hold other folders that look like archives, so this names the one that counts.
 * @param {string} subject
 * @param {Theorem} theorem
 */
function located(subject, { folder }) {
  return folder ? `${subject}: only the folder ${folder} was checked.` : subject;
}
