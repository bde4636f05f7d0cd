// Archives for the tests, as lists of the entries of `pack.mjs`.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CERTS = fileURLToPath(new URL("../../certs", import.meta.url));
export const read = (path) => ({ path, data: readFileSync(join(CERTS, path)) });
export const sha256 = (data) => createHash("sha256").update(data).digest("hex");
export const under = (folder, entries) => entries.map((entry) => ({ ...entry, path: folder + entry.path }));
export const claim = (count) => JSON.stringify({ counts: [{ p: 13, q: 47, count }] });

/** An archive with the right digests, which says that X(F_47) has `count` points for p = 13. */
export function counting(count, changes = {}) {
  const certificate = { ...JSON.parse(read("counts-p13.json").data), ...changes };
  certificate.records = [{ ...certificate.records.find(({ q }) => q === 47), count }];
  const files = [
    { path: "counts-p13.json", data: JSON.stringify(certificate) },
    { path: "statement.json", data: claim(count) },
  ];
  const data = files.map(({ path, data }) => `${sha256(data)}  ${path}\n`).join("");
  return [{ path: "SHA256SUMS", data }, ...files];
}

export const small = under("anc/", counting(66));
