// Connects the controls. At most one audit runs, and the outcome shown is always the latest's.

/** @import { Choice } from "./messages.js" */

import { byId, focusOn } from "./dom.js";
import { clearOwn, showOwnOutcome, showOwnWaiting } from "./own.js";
import { dropped, packedFile, pickedFolder } from "./pick.js";
import { Checker } from "./run.js";
import { showArchives, showCancelled, showOutcome, showProgress, showWorking } from "./view.js";

const statementBox = /** @type {HTMLTextAreaElement} */ (byId("statement"));

/** @type {Checker | undefined} */
let checker;
/** @type {Checker | undefined} The same, once it has accepted its archive. */
let accepting;
/** @type {(() => void) | undefined} Starts the audit that was cancelled. */
let resume;
/** @type {(() => void) | undefined} Starts the latest audit again. */
let repeat;

/** @param {Choice | Promise<Choice>} choice */
function openChoice(choice) {
  showArchives([], () => {});
  check(choice, null);
}

/**
 * @param {Choice | Promise<Choice>} pending
 * @param {number | null} archive Which of several the reader chose.
 */
async function check(pending, archive) {
  checker?.stop();
  const current = (checker = new Checker(showProgress));
  accepting = resume = undefined;
  repeat = () => check(pending, archive);
  clearOwn();
  showWorking();
  const outcome = await current.audit(pending, archive);
  const name = await Promise.resolve(pending).then((choice) => choice.name, () => "");
  if (current !== checker) return;
  if (outcome.type === "several") showArchives(outcome.archives, (index) => check(pending, index));
  showOutcome(outcome, name);
  if (outcome.type !== "accepted") return current.stop();
  accepting = current;
  if (statementBox.value.trim()) judge(current);
}

/**
 * Leaves the verdict on the archive as it is. Returns whether the answer was still wanted.
 * @param {Checker} current
 */
async function judge(current) {
  const statement = statementBox.value;
  showOwnWaiting("Checking your statement…");
  const outcome = await current.judge(statement);
  const isWanted = current === accepting && statement === statementBox.value;
  if (isWanted) showOwnOutcome(outcome);
  return isWanted;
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
    if (files.length > 0 || input.webkitdirectory) openChoice(toChoice(files));
  });
}

onPick("packed", ([file]) => packedFile(file));
onPick("folder", pickedFolder);

byId("cancel").addEventListener("click", () => {
  checker?.stop();
  checker = undefined;
  resume = repeat;
  showCancelled();
});

byId("check").addEventListener("click", async () => {
  if (resume) resume();
  else if (!accepting) showOwnWaiting("Your statement is judged once an archive has passed its check.");
  else if (!statementBox.value.trim()) showOwnWaiting("Write a statement first.");
  else if (await judge(accepting)) focusOn("own-verdict");
});

// A judgement must not stand beside a statement that it is not about.
statementBox.addEventListener("input", clearOwn);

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
  openChoice(dropped(event.dataTransfer));
});
