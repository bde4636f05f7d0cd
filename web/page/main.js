// Connects the controls. At most one audit runs, and the outcome shown is always the latest's.

/** @import { Choice } from "./messages.js" */

import { dropped, packedFile, pickedFolder } from "./pick.js";
import { run } from "./run.js";
import { byId, showProgress, showVerdict, showWaiting, showWorking } from "./view.js";

const statementBox = /** @type {HTMLTextAreaElement} */ (byId("statement"));

/** @type {Choice | Promise<Choice> | undefined} */
let chosen;
let running = new AbortController();

/** @param {Choice | Promise<Choice>} next */
async function check(next) {
  running.abort();
  running = new AbortController();
  chosen = next;
  const { signal } = running;
  const statement = statementBox.value.trim() ? statementBox.value : null;
  showWorking();
  try {
    const choice = await next;
    const verdict = await run(choice, statement, signal, showProgress);
    if (!signal.aborted) showVerdict(verdict, choice.name, statement !== null);
  } catch (cause) {
    if (!signal.aborted) showVerdict({ type: "crashed", error: String(cause) }, "", false);
  }
}

/** @param {string} reason */
function stop(reason) {
  running.abort();
  showWaiting(reason);
}

/**
 * @param {string} id
 * @param {(files: File[]) => Choice} toChoice
 */
function onPick(id, toChoice) {
  const input = /** @type {HTMLInputElement} */ (byId(id));
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    // Otherwise picking the same file again would go unnoticed.
    input.value = "";
    if (files.length > 0 || input.webkitdirectory) check(toChoice(files));
  });
}

onPick("packed", ([file]) => packedFile(file));
onPick("folder", pickedFolder);

byId("cancel").addEventListener("click", () => stop("Cancelled, with no verdict."));

byId("check").addEventListener("click", () => {
  if (chosen) check(chosen);
  else showWaiting("Pick an archive first.");
});

// A verdict must not stand beside a statement that it is not about.
statementBox.addEventListener("input", () => {
  if (chosen && byId("outcome").dataset.state !== "waiting") {
    stop("Your statement has changed. Press Check when it is ready.");
  }
});

// The whole page takes a drop, since a near miss would have the browser open the file instead.
document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  byId("drop").classList.add("over");
});

document.addEventListener("dragleave", () => byId("drop").classList.remove("over"));

document.addEventListener("drop", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  byId("drop").classList.remove("over");
  check(dropped(event.dataTransfer));
});
