// Honest downloads reach their verdict in each browser, with the page opened from disk.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, before, describe, test } from "node:test";
import { claim, counting, sha256, small, under } from "./archives.mjs";
import { PAGE } from "./browser.mjs";
import { BROWSERS, start, until } from "./webdriver.mjs";

const folder = mkdtempSync(join(tmpdir(), "page-"));
after(() => rmSync(folder, { recursive: true, maxRetries: 10 }));

const unrelated = { path: "SHA256SUMS", data: `${sha256("")}  paper.tex\n` };
for (const { path, data = "" } of [
  ...small,
  ...under("repository/", [...under("certs/", counting(66)), ...under("forged/", counting(67))]),
  ...under("Papier é/", [{ path: "paper.tex" }, unrelated, ...under("data/", [unrelated]), ...small]),
  { path: "paper.pdf", data: "%PDF-1.5" },
]) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), data);
}
symlinkSync("paper.tex", join(folder, "Papier é/main.tex"));
execFileSync(
  "sh",
  ["-ec", `
    bsdtar -a -cf repository.zip repository
    bsdtar -a -cf paper.zip Papier*
    tar czf paper.tar.gz Papier*
    bsdtar czf - anc | cat > padded.tar.gz
    tar czf anc.tar.gz anc
    bsdtar -a -cf zenodo.zip anc.tar.gz paper.pdf`],
  { cwd: folder, env: { ...process.env, LC_ALL: "C.UTF-8" } },
);

for (const [name, settings] of Object.entries(BROWSERS)) {
  describe(name, () => {
    let browser;
    before(async () => (browser = await start(settings, mkdtempSync(join(folder, "home-")))));
    after(() => browser?.close());

    const text = (id) => browser.evaluate((id) => document.getElementById(id).textContent, id);
    const focus = () => browser.evaluate(() => document.activeElement.id);

    /** Waits for a headline other than `earlier`. */
    const headline = (id, earlier = "") =>
      until(`#${id}`, async () => {
        const now = await text(id);
        return now !== earlier && now !== "Checking…" && now;
      });

    async function check(file) {
      await browser.open(PAGE.href);
      await browser.type("#packed", join(folder, file));
      return headline("verdict");
    }

    for (const [what, file, place] of [
      ["a zip with unrelated manifests and a link", "paper.zip", "Papier é/anc/"],
      ["a .tar.gz with unrelated manifests and a link", "paper.tar.gz", "Papier é/anc/"],
      ["a .tar.gz that is padded with zeros", "padded.tar.gz", "anc/"],
      ["a zip that holds anc.tar.gz", "zenodo.zip", "anc.tar.gz/anc/"],
    ]) {
      test(`accepts ${what}`, async () => {
        assert.match(await check(file), /^Accepted/, await text("error"));
        assert.equal(await text("subject"), `${file}: only the folder ${place} was checked.`);
        assert.equal(await text("digest"), sha256(small[0].data));
        assert.equal(await focus(), "verdict");
      });
    }

    test("lets the reader choose each of several archives", async () => {
      let shown = await check("repository.zip");
      assert.match(shown, /^Choose one of the 2 archives/);
      for (const [position, expected, place] of [[1, /^Accepted/, /certs\//], [2, /^Rejected/, /forged\//]]) {
        await browser.click(`#archives button:nth-child(${position})`);
        shown = await headline("verdict", shown);
        assert.match(shown, expected);
        assert.match(await text("subject"), place);
      }
    });

    test("gives no verdict on a wrong file", async () => {
      assert.match(await check("paper.pdf"), /^Not checked/);
      assert.match(await text("error"), /not a zip/);
    });

    test("judges the reader's statement, and keeps the verdict", async () => {
      await check("anc.tar.gz");
      await browser.type("#statement", claim(67));
      await browser.click("#check");
      assert.equal(await headline("own-verdict"), "Your statement is false.");
      assert.match(await text("verdict"), /^Accepted/);
    });
  });
}
