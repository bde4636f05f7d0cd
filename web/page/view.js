// What the page shows about the archive.

/** @import { Outcome, Progress, Theorem } from "./messages.js" */

import { byId, focusOn, setTexts, showTrusted, withText } from "./dom.js";
import { unwrap } from "./reflow.js";

/**
 * Replaces the whole outcome, so that nothing of an earlier one is left.
 * @param {"waiting" | "working" | "good" | "bad" | "open"} state
 * @param {{verdict: string, subject?: string, error?: string, remedy?: string}} texts
 */
function show(state, { verdict, subject = "", error = "", remedy = "" }) {
  byId("outcome").dataset.state = state;
  setTexts({ verdict, subject, error, remedy });
  byId("working").hidden = state !== "working";
  byId("theorem").hidden = true;
  setTexts({ summary: "", full: "", "archive-statement": "", trusted: "", digest: "" });
}

export function showCancelled() {
  show("waiting", { verdict: "Cancelled, with no verdict." });
  // The button is hidden now, and the keyboard should not lose its place.
  byId("check").focus({ preventScroll: true });
}

/**
 * Offers the archives of a download. They stay on offer, so that each can be checked in turn.
 * @param {string[]} archives
 * @param {(index: number) => void} onChoose
 */
export function showArchives(archives, onChoose) {
  const buttons = archives.map((name, index) => {
    const button = withText("button", name || "The top folder", "button");
    button.addEventListener("click", () => {
      for (const other of buttons) other.setAttribute("aria-pressed", String(other === button));
      onChoose(index);
    });
    return button;
  });
  byId("archives").replaceChildren(...buttons);
  byId("choice").hidden = archives.length === 0;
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
 * Only an archive that was judged is called accepted or rejected.
 * @param {Outcome} outcome
 * @param {string} subject The name of what was picked.
 */
export function showOutcome(outcome, subject) {
  switch (outcome.type) {
    case "accepted":
      show("good", {
        verdict: "Accepted: the archive proves its whole statement.",
        subject: outcome.folder ? `${subject}: only the folder ${outcome.folder} was checked.` : subject,
      });
      showTheorem(outcome.theorem);
      break;
    case "refused": {
      const { rejected, error, remedy } = outcome.refusal;
      show(rejected ? "bad" : "open", {
        verdict: rejected ? "Rejected: nothing is proved." : "Not checked: there is no verdict.",
        subject: outcome.folder ? `${subject}: the folder ${outcome.folder}` : subject,
        error,
        remedy,
      });
      break;
    }
    case "several":
      show("waiting", { verdict: `Choose one of the ${outcome.archives.length} archives above.`, subject });
      break;
    case "unread":
      show("open", {
        verdict: "Not checked: the browser could not read the files.",
        subject,
        error: outcome.error,
        remedy: "They may have moved or changed since you picked them. Pick them again.",
      });
      break;
    default:
      show("open", {
        verdict: "Not checked: the checker stopped before the end.",
        subject,
        error: outcome.error,
        remedy:
          "This says nothing about the archive. The browser may be too old, or short of memory. " +
          "Try another, or run necklace-check on the folder. If that stops too, report it with " +
          "this message.",
      });
  }
  focusOn("verdict");
}

/** @param {Theorem} theorem */
function showTheorem({ summary, full, statement, trusted, digest }) {
  // What follows the claims has sections of its own.
  showReport("summary", summary.split("\nTaken on trust")[0]);
  showReport("full", full);
  setTexts({ "archive-statement": statement, digest });
  showTrusted("trusted", trusted);
  byId("theorem").hidden = false;
}

/**
 * @param {string} id
 * @param {string} report
 */
function showReport(id, report) {
  // The report starts with the verdict, which has its own place.
  for (const line of unwrap(report.replace(/^Accepted\. /, "").trim())) {
    const element = byId(id).appendChild(withText("div", `${line}\n`));
    element.classList.toggle("item", line.startsWith(" "));
  }
}
