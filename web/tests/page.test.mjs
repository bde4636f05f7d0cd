// The built page, as a referee meets it. Every test also fails on a request or a page error.

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, beforeEach, test } from "node:test";
import { gzipSync } from "node:zlib";
import { CERTS, claim, counting, read, sha256, small, under } from "./archives.mjs";
import { PAGE, launch, pick, verdict } from "./browser.mjs";
import { tar, tarHeader, zip } from "./pack.mjs";

const tgz = (entries) => gzipSync(tar(entries));

const certs = readdirSync(CERTS).map(read);
const digest = sha256(read("SHA256SUMS").data);
const paper = [{ path: "paper.tex", data: "\\documentclass{amsart}" }, ...under("anc/", certs)];

let browser, page, faults;
before(async () => (browser = await launch()));
after(() => browser.close());

beforeEach(async () => {
  page = await browser.newPage();
  faults = [];
  page.context().on("request", (request) => {
    if (request.url() !== PAGE.href && !request.url().startsWith("blob:")) faults.push(request.url());
  });
  page.on("pageerror", (error) => faults.push(error.message));
  // The browser reports here whatever the security policy blocks.
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.goto(PAGE.href);
});

afterEach(async () => {
  await page.close();
  assert.deepEqual(faults, []);
});

async function check(what) {
  await pick(page, what);
  return verdict(page);
}

const assertRejected = (what, reason) => assertRefused(what, /^Rejected: nothing is proved/, reason);
const assertUnchecked = (what, reason) => assertRefused(what, /^Not checked/, reason);

async function assertRefused(what, headline, reason) {
  const text = await check(what);
  assert.match(text, headline);
  assert.match(text, reason);
  assert.notEqual(await page.textContent("#remedy"), "");
  assert.ok(await page.isHidden("#theorem"));
}

async function assertNoVerdict() {
  assert.doesNotMatch(await page.textContent("body"), /accepted|rejected/i);
}

async function assertFitsPhone() {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.$$eval("details", (all) => all.forEach((details) => (details.open = true)));
  assert.ok(await page.$eval("html", (html) => html.scrollWidth <= html.clientWidth));
}

test("starts with no verdict, a policy that forbids requests, and the licences", async () => {
  await assertNoVerdict();
  assert.match(await page.getAttribute("meta[http-equiv]", "content"), /^default-src 'none';/);
  assert.match(await page.textContent("footer"), /num-bigint-[^]*Permission is hereby granted/);
  await assertFitsPhone();
});

for (const [name, what] of Object.entries({
  "a folder": CERTS,
  "a zip file": zip(paper),
  "arXiv's download": tgz(paper),
})) {
  test(`accepts certs as ${name}`, async () => {
    assert.match(await check(what), /^Accepted/);
    assert.match(await page.innerText("#summary"), /^Theorem.* distinct images .* j = 0\.$/m);
    assert.match(await page.innerText("#trusted"), /Moduli interpretation/);
    assert.equal(await page.innerText("#digest"), digest);
    assert.equal(await page.textContent("#archive-statement"), String(read("statement.json").data));
    await assertFitsPhone();
  });
}

test("takes a dropped folder, and a dropped file", async () => {
  const session = await page.context().newCDPSession(page);
  const drop = async (path) => {
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await session.send("Input.dispatchDragEvent", { type, x: 400, y: 200, data });
    }
    return verdict(page);
  };
  assert.match(await drop(CERTS), /^Accepted/);
  await page.reload();
  assert.match(await drop(join(CERTS, "statement.json")), /^Not checked[^]*not a zip/);
});

test("passes over litter, and the habits of packing programs", async () => {
  const litter = ["__MACOSX/anc/._SHA256SUMS", "anc/.DS_Store", "anc/._statement.json"];
  for (const packed of [
    zip([...small, ...litter.map((path) => ({ path }))]),
    zip(small.map((entry) => ({ ...entry, path: entry.path.replace("/", "\\") }))),
    tar(under("./", counting(66))),
    tgz([{ path: "pax_global_header", type: "g", data: "13 comment=a\n" }, ...under("a/b/", small)]),
    tgz([...small, { path: "anc/checker/target/a", link: "b" }, { path: "anc/checker/target/SHA256SUMS" }]),
  ]) {
    assert.match(await check(packed), /^Accepted/);
  }
});

test("refuses a forgery, with or without new digests", async () => {
  assert.match(await check(zip(small)), /^Accepted/);
  await assertRejected(zip(counting(67)), /counts-p13.json: p = 13, q = 47, step `count`/);
  await assertRejected(tgz([counting(66)[0], ...counting(67).slice(1)]), /step `digest`/);
});

async function judge(statement) {
  await page.fill("#statement", statement);
  assert.equal(await page.textContent("#own-verdict"), "");
  assert.equal(await page.locator("#rows li").count(), 0);
  await page.click("#check");
  return page.locator("#own-verdict:focus").innerText();
}

test("judges the reader's statement, and leaves the archive's verdict standing", async () => {
  await page.fill("#statement", claim(66));
  await check(zip(small));
  await page.getByRole("link", { name: "Your statement follows" }).waitFor();
  const counts = [{ p: 13, q: 47, count: 67 }, { p: 11, q: 47, count: 60 }].reverse();
  for (const [statement, headline, labels] of [
    [JSON.stringify({ counts }), /is false/, ["✗ False", "? Not proved here"]],
    [JSON.stringify({ counts: [counts[0]] }), /not proved here/, ["? Not proved here"]],
    ['{"counts": [', /was not judged/, []],
    [claim(66), /follows/, ["✓ Follows"]],
  ]) {
    assert.match(await judge(statement), headline);
    assert.deepEqual(await page.locator("#rows strong").allInnerTexts(), labels);
    assert.match(await verdict(page), /^Accepted/);
    assert.ok(await page.isVisible("#theorem"));
    await assertFitsPhone();
  }
  assert.match(await page.innerText("#rows"), /66/);
  await assertRejected(zip(counting(67)), /step `count`/);
  assert.doesNotMatch(await page.textContent("main"), /follows/i);
});

test("gives no verdict on a later format", async () => {
  await assertUnchecked(zip(counting(66, { version: 99 })), /newer than this checker/);
  await assertRejected(zip(counting(66, { version: 0 })), /step `decoding`/);
});

test("looks into the packed files of a download", async () => {
  const figures = { path: "figures.zip", data: "damaged" };
  const inner = { path: "anc.tar.gz", data: tgz(small) };
  assert.match(await check(zip([figures, inner])), /^Accepted/);
  await assertUnchecked(zip([{ ...inner, data: inner.data.subarray(0, -5) }]), /anc.tar.gz: .*damaged/);
  await assertRejected(zip([{ ...inner, data: tgz(counting(67)) }]), /step `count`/);
  assert.match(await check(zip([...small, inner])), /^Choose/);
  assert.deepEqual(await page.locator("#archives button").allInnerTexts(), ["anc/", "anc.tar.gz/anc/"]);
  await assertFitsPhone();
});

test("reads only the files that it needs, and only within the limit", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "page-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const large = join(folder, "data", "large.zip");
  mkdirSync(join(folder, "data"));
  writeFileSync(large, "");
  truncateSync(large, 2 ** 29 + 1);
  writeFileSync(join(folder, "anc.tar.gz"), tgz(small));
  await page.evaluate(() => {
    const { arrayBuffer } = Blob.prototype;
    window.namesRead = [];
    File.prototype.arrayBuffer = function () {
      window.namesRead.push(this.name);
      return arrayBuffer.call(this);
    };
  });
  await assertUnchecked(large, /limit of 512 MiB/);
  assert.match(await check(folder), /^Accepted/);
  assert.deepEqual(await page.evaluate(() => window.namesRead), ["anc.tar.gz"]);
});

for (const pack of [zip, tgz]) {
  test(`refuses what is not one plain archive (${pack.name})`, async () => {
    await assertUnchecked(pack([{ path: "paper.tex" }]), /no SHA256SUMS/);
    await assertUnchecked(pack([{ path: "paper.tex" }, { path: "SHA256SUMS" }]), /holds no archive/);
    await assertUnchecked(pack([...small, { path: "a", link: "anc" }, { path: "a/statement.json" }]), /a is a link/);
    await assertUnchecked(pack([...small, small[1]]), /is there twice/);
    await assertRejected(pack([...small, { path: "anc/README.txt", link: "statement.json" }]), /is a link/);
    await assertRejected(pack([...small, { path: "anc/notes.txt" }]), /notes.txt is not listed/);
    for (const path of ["anc/../../a", "/a", "C:\\a"]) {
      await assertUnchecked(pack([...small, { path }]), /leaves the folder/);
    }
    await assertUnchecked(pack(small).subarray(0, -5), /damaged, cut short/);
  });

  test(`refuses what is past the limits (${pack.name})`, async () => {
    const many = (length) => Array.from({ length }, (_, i) => ({ path: `${i}` }));
    await assertUnchecked(pack([...small, { path: "bomb", size: 2 ** 31 }]), /limit of 512 MiB/);
    await assertUnchecked(pack([...small, { path: "anc/README.txt", data: Buffer.alloc(9 << 20) }]), /past the limit/);
    await assertUnchecked(pack([...small, ...under("anc/", many(2000))]), /limit of 2000 files/);
    await assertUnchecked(pack([...small, ...many(20_000)]), /limit of 20000 entries/);
  });
}

test("refuses a bomb that hides its size", async () => {
  const zeros = Buffer.alloc(16 << 20);
  const gibibyte = Array(64).fill(gzipSync(zeros));
  await assertUnchecked(Buffer.concat([tgz(small), ...gibibyte]), /limit of 512 MiB/);
  const longName = gzipSync(tarHeader({ path: "name", type: "L", size: 2 ** 30 }));
  await assertUnchecked(Buffer.concat([longName, ...gibibyte]), /limit of 512 MiB/);
  await assertUnchecked(zip([...small, { path: "anc/README.txt", data: zeros, size: 9 }]), /damaged/);
});

test("refuses a file of another kind", async () => {
  for (const bytes of [Buffer.from("%PDF-1.5"), gzipSync("\\begin{document}"), Buffer.alloc(0)]) {
    await assertUnchecked(bytes, /not a zip, tar or gzipped tar file/);
  }
});

test("keeps names as text", async () => {
  const name = "<img src=x onerror=alert(1)>" + "w".repeat(200);
  const buffer = zip([...small, { path: `anc/${name}` }]);
  await page.setInputFiles("#packed", { name, mimeType: "", buffer });
  await verdict(page);
  assert.equal(await page.textContent("#subject"), `${name}: the folder anc/`);
  assert.ok((await page.textContent("#error")).includes(name));
  assert.equal(await page.locator("img").count(), 0);
  await assertFitsPhone();
  await check(zip(under("é\u202e\n/", small)));
  assert.match(await page.textContent("#subject"), /folder é\?\?\/anc\//);
});

/** Replaces the module's `check` in the workers to come. `body` may call the real one as `check`. */
function replaceCheck(body) {
  const prelude = `
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...args) => {
      const { memory, check } = (await instantiate(...args)).instance.exports;
      return { instance: { exports: { memory, check(length) { ${body} } } } };
    };`;
  return page.evaluate(async (prelude) => {
    const url = URL.createObjectURL(new Blob([prelude, document.getElementById("worker").textContent]));
    const Original = (window.OriginalWorker ??= Worker);
    window.Worker = function () {
      return new Original(url);
    };
  }, prelude);
}

test("shows progress, and can be cancelled by keyboard or replaced", async () => {
  await replaceCheck("check(length); if (answer.type !== 'wants') for (;;);");
  await pick(page, zip(small));
  await page.getByText("File 1 of 1: counts-p13.json").waitFor();
  await assertNoVerdict();
  await page.press("#cancel", "Enter");
  assert.match(await page.innerText("#verdict"), /^Cancelled/);
  await page.keyboard.press("Enter");
  await page.getByText("File 1 of 1").waitFor();
  await replaceCheck("check(length);");
  await assertRejected(zip(counting(67)), /step `count`/);
});

test("never takes a crash for acceptance", async () => {
  for (const body of ["check(length); throw new WebAssembly.RuntimeError();", "", "check(length + 1);"]) {
    await replaceCheck(body);
    assert.match(await check(zip(small)), /^Not checked: the checker stopped before the end/);
  }
});

test("keeps a verdict through a crash on the reader's statement", async () => {
  await replaceCheck("check(length); if (answer.type === 'judged') throw new WebAssembly.RuntimeError();");
  await check(zip(small));
  assert.match(await judge(claim(66)), /was not judged/);
  assert.match(await verdict(page), /^Accepted/);
});

test("opens both pickers from the keyboard", async () => {
  const opened = [];
  page.on("filechooser", (chooser) => opened.push(chooser));
  for (const id of ["packed", "folder"]) {
    await page.keyboard.press("Tab");
    await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("Space")]);
    assert.equal(await opened.at(-1).element().getAttribute("id"), id);
  }
});

test("names the folder that it checked", async () => {
  const unlisted = under("anc/", counting(67)).slice(1);
  assert.match(await check(tgz([...unlisted, ...under("old/", counting(66))])), /^Accepted/);
  assert.match(await page.textContent("#subject"), /only the folder old\/ was checked/);
});
