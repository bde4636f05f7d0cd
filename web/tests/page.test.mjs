// The built page, as a referee meets it. Every test also fails on a request or a page error.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, beforeEach, test } from "node:test";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { PAGE, launch, pick, verdict } from "./browser.mjs";
import { tar, tarHeader, zip } from "./pack.mjs";

const CERTS = fileURLToPath(new URL("../../certs", import.meta.url));
const read = (path) => ({ path, data: readFileSync(join(CERTS, path)) });
const sha256 = (data) => createHash("sha256").update(data).digest("hex");
const under = (folder, entries) => entries.map((entry) => ({ ...entry, path: folder + entry.path }));
const tgz = (entries) => gzipSync(tar(entries));

const certs = readdirSync(CERTS).map(read);
const digest = sha256(read("SHA256SUMS").data);
const paper = [{ path: "paper.tex", data: "\\documentclass{amsart}" }, ...under("anc/", certs)];
const claim = (count) => JSON.stringify({ counts: [{ p: 13, q: 47, count }] });

/** An archive with the right digests, which says that X(F_47) has `count` points for p = 13. */
function counting(count) {
  const certificate = JSON.parse(read("counts-p13.json").data);
  certificate.records = [{ ...certificate.records.find(({ q }) => q === 47), count }];
  const files = [
    { path: "counts-p13.json", data: JSON.stringify(certificate) },
    { path: "statement.json", data: claim(count) },
  ];
  const data = files.map(({ path, data }) => `${sha256(data)}  ${path}\n`).join("");
  return [{ path: "SHA256SUMS", data }, ...files];
}
const small = under("anc/", counting(66));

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

async function assertRefused(what, reason) {
  const text = await check(what);
  assert.match(text, /^Rejected: nothing is proved/);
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
  assert.match(await drop(join(CERTS, "statement.json")), /^Rejected[^]*not a zip/);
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
  await assertRefused(zip(counting(67)), /counts-p13.json: p = 13, q = 47, step `count`/);
  await assertRefused(tgz([counting(66)[0], ...counting(67).slice(1)]), /step `digest`/);
});

test("checks the reader's statement, and withdraws a verdict when it changes", async () => {
  await page.fill("#statement", claim(66));
  assert.match(await check(zip(small)), /^Accepted.*yours follows/);
  for (const [statement, reason] of [
    [claim(67), /^Rejected: your statement does not follow/],
    ['{"counts": [', /^Rejected[^]*your statement: step `decoding`/],
  ]) {
    await page.fill("#statement", statement);
    await assertNoVerdict();
    await page.click("#check");
    assert.match(await verdict(page), reason);
    assert.doesNotMatch(await page.textContent("body"), /Accepted/);
  }
});

for (const pack of [zip, tgz]) {
  test(`refuses what is not one plain archive (${pack.name})`, async () => {
    await assertRefused(pack([{ path: "paper.tex" }]), /no SHA256SUMS/);
    await assertRefused(pack([...small, ...under("old/", small)]), /several archives: anc\/SHA256SUMS, old\//);
    await assertRefused(pack([...small, small[1]]), /is there twice/);
    await assertRefused(pack([...small, { path: "anc/README.txt", link: "statement.json" }]), /is a link/);
    await assertRefused(pack([...small, { path: "anc/notes.txt" }]), /notes.txt is not listed/);
    for (const path of ["anc/../../a", "/a", "C:\\a"]) {
      await assertRefused(pack([...small, { path }]), /leaves the folder/);
    }
    await assertRefused(pack(small).subarray(0, -5), /damaged, cut short/);
  });

  test(`refuses what is past the limits (${pack.name})`, async () => {
    const many = (length) => Array.from({ length }, (_, i) => ({ path: `${i}` }));
    await assertRefused(pack([...small, { path: "bomb", size: 2 ** 31 }]), /limit of 512 MiB/);
    await assertRefused(pack([...small, { path: "anc/README.txt", data: Buffer.alloc(9 << 20) }]), /past the limit/);
    await assertRefused(pack([...small, ...under("anc/", many(2000))]), /limit of 2000 files/);
    await assertRefused(pack([...small, ...many(20_000)]), /limit of 20000 entries/);
  });
}

test("refuses a bomb that hides its size", async () => {
  const zeros = Buffer.alloc(16 << 20);
  const gibibyte = Array(64).fill(gzipSync(zeros));
  await assertRefused(Buffer.concat([tgz(small), ...gibibyte]), /limit of 512 MiB/);
  const longName = gzipSync(tarHeader({ path: "name", type: "L", size: 2 ** 30 }));
  await assertRefused(Buffer.concat([longName, ...gibibyte]), /limit of 512 MiB/);
  await assertRefused(zip([...small, { path: "anc/README.txt", data: zeros, size: 9 }]), /damaged/);
});

test("refuses a file of another kind", async () => {
  for (const bytes of [Buffer.from("%PDF-1.5"), gzipSync("\\begin{document}"), Buffer.alloc(0)]) {
    await assertRefused(bytes, /not a zip, tar or gzipped tar file/);
  }
});

test("keeps names as text", async () => {
  const name = "<img src=x onerror=alert(1)>" + "w".repeat(200);
  const buffer = zip([...small, { path: `anc/${name}` }]);
  await page.setInputFiles("#packed", { name, mimeType: "", buffer });
  await verdict(page);
  assert.equal(await page.textContent("#subject"), name);
  assert.ok((await page.textContent("#error")).includes(name));
  assert.equal(await page.locator("img").count(), 0);
  await assertFitsPhone();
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
  await replaceCheck("check(length); for (;;);");
  await pick(page, zip(small));
  await page.getByText("File 1 of 1: counts-p13.json").waitFor();
  await assertNoVerdict();
  await page.press("#cancel", "Enter");
  assert.match(await page.innerText("#verdict"), /^Cancelled/);
  await page.keyboard.press("Enter");
  await page.getByText("File 1 of 1").waitFor();
  await replaceCheck("check(length);");
  await assertRefused(zip(counting(67)), /step `count`/);
});

test("never takes a crash for acceptance", async () => {
  for (const body of ["check(length); throw new WebAssembly.RuntimeError();", "", "check(length + 1);"]) {
    await replaceCheck(body);
    assert.match(await check(zip(small)), /^Rejected: the checker stopped before the end/);
  }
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
