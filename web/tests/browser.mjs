// Opens the built page from disk in Chromium, and uses it as a reader does.

import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const PAGE = new URL("../../target/web/check.html", import.meta.url);

export function launch() {
  if (!existsSync(PAGE)) throw new Error("there is no page yet; run `sh web/build.sh`");
  const folders = process.env.PATH.split(delimiter);
  const executablePath = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!executablePath) throw new Error("there is no chromium on the path");
  return chromium.launch({ executablePath });
}

/** Picks a folder or a packed file by its path, or a packed file by its bytes. */
export async function pick(page, what) {
  if (typeof what !== "string") {
    await page.setInputFiles("input[type=file]", { name: "download", mimeType: "", buffer: what });
  } else {
    await page.setInputFiles(statSync(what).isDirectory() ? "#folder" : "#packed", what);
  }
}

/** Waits for the headline that ends a check, and returns it with the lines under it. */
export async function verdict(page) {
  await page.locator("#verdict", { hasText: /^(Accepted|Rejected|Not checked|Choose)/ }).waitFor({ timeout: 600_000 });
  return page.getByRole("status").innerText();
}
