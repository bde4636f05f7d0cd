// Feeds the page each archive of the corpus, as written out to SUITE, and fails on any disagreement.
//
//     node web/tests/conformance.mjs SUITE

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PAGE, launch, pick, verdict } from "./browser.mjs";

if (process.argv.length !== 3) {
  console.error("usage: node web/tests/conformance.mjs SUITE");
  process.exit(2);
}
const suite = process.argv[2];
const [header, ...rows] = readFileSync(join(suite, "expected.tsv"), "utf8").trimEnd().split(/\r?\n/);
if (header !== "name\tstatus\tcheck\tstep" || rows.length === 0) {
  throw new Error("expected.tsv needs the header name, status, check, step, and at least one row");
}

const browser = await launch();
const waiting = [...rows];
let disagreements = 0;

/** Whether the page's verdict is the expected one. A crash names no step, so it is no refusal. */
function agrees(text, status, step) {
  if (status === "0") return text.startsWith("Accepted");
  // The page refuses some folders before its checker sees them.
  const steps = ["folder", "manifest"].includes(step) ? [step, "unpacking"] : [step];
  // Status 2 is also that of a limit and of a folder with no archive, which get no verdict.
  const headline = status === "1" ? /^Rejected/ : /^(Rejected|Not checked)/;
  return headline.test(text) && steps.includes(/step `(\w+)`/.exec(text)?.[1]);
}

/** Opens the page, and gives it archives until none is waiting. */
async function feed() {
  const page = await browser.newPage();
  await page.goto(PAGE.href);
  while (waiting.length > 0) {
    const [name, status, check, step] = waiting.shift().split("\t");
    // Packed, since a browser shows neither the links nor the empty folders of a picked folder.
    await pick(page, execFileSync("tar", ["czf", "-", "-C", join(suite, name), "."], { maxBuffer: Infinity }));
    const text = await verdict(page);
    if (!agrees(text, status, step)) {
      disagreements += 1;
      console.error(`${name} (${check}) should have status ${status} at step ${step}, but the page says:\n${text}\n`);
    }
  }
}

// One page spends much of its time waiting.
await Promise.all([feed(), feed(), feed()]);
await browser.close();
console.log(`the page agrees on ${rows.length - disagreements} of ${rows.length} archives`);
process.exitCode = disagreements > 0 ? 1 : 0;
