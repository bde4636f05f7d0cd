// Feeds the page each archive of a conformance suite, and fails on any disagreement.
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
if (header !== "name\tstatus\tcheck" || rows.length === 0) {
  throw new Error("expected.tsv needs the header name, status, check, and at least one row");
}

const browser = await launch();
const waiting = [...rows];
let disagreements = 0;

/** Opens the page, and gives it archives until none is waiting. */
async function feed() {
  const page = await browser.newPage();
  await page.goto(PAGE.href);
  while (waiting.length > 0) {
    const [name, status, check] = waiting.shift().split("\t");
    // Packed, since a browser shows neither the links nor the empty folders of a picked folder.
    await pick(page, execFileSync("tar", ["czf", "-", "-C", join(suite, name), "."], { maxBuffer: Infinity }));
    const text = await verdict(page);
    // A crash is no acceptance, but neither is it the refusal that the suite asks for.
    if (text.startsWith("Accepted") !== (status === "0") || text.includes("stopped before the end")) {
      disagreements += 1;
      console.error(`${name} (${check}) should have status ${status}, but the page says:\n${text}\n`);
    }
  }
}

// One page spends much of its time waiting.
await Promise.all([feed(), feed(), feed()]);
await browser.close();
console.log(`the page agrees on ${rows.length - disagreements} of ${rows.length} archives`);
process.exitCode = disagreements > 0 ? 1 : 0;
