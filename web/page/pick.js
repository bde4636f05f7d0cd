// Turns what was picked or dropped into a list of files, without reading any.

/** @import { Choice, Picked } from "./messages.js" */

/** As in `src/entry.rs`. The module refuses a longer list, so the rest need not be listed. */
const MAX_ENTRIES = 20_000;

/**
 * @param {File} file
 * @returns {Choice}
 */
export function packedFile(file) {
  return { name: file.name, files: [{ path: file.name, file }], packed: true };
}

/**
 * @param {File[]} files
 * @returns {Choice}
 */
export function pickedFolder(files) {
  return {
    name: files[0]?.webkitRelativePath.split("/")[0] ?? "an empty folder",
    files: files.slice(0, MAX_ENTRIES + 1).map((file) => ({ path: file.webkitRelativePath, file })),
    packed: false,
  };
}

/**
 * Call this during the event, after which the browser empties `transfer`.
 * @param {DataTransfer} transfer
 * @returns {Promise<Choice>}
 */
export async function dropped(transfer) {
  const loose = [...transfer.files];
  const items = [...transfer.items].filter((item) => item.kind === "file");
  // Chromium lets a page on disk read handles but not entries. Other browsers have only entries.
  const found = items.map((item) => item.getAsFileSystemHandle?.() ?? item.webkitGetAsEntry());
  const nodes = (await Promise.all(found)).filter((node) => node !== null);
  if (loose.length === 1 && !nodes.some(isFolder)) return packedFile(loose[0]);

  const name = nodes.length === 1 ? nodes[0].name : `${nodes.length} dropped items`;
  const pending = nodes.map((node) => ({ path: node.name, node }));
  /** @type {Picked[]} */
  const files = [];
  for (const { path, node } of pending) {
    if (files.length > MAX_ENTRIES) break;
    if (!isFolder(node)) {
      files.push({ path, file: await fileOf(node) });
      continue;
    }
    for await (const child of childrenOf(node)) {
      pending.push({ path: `${path}/${child.name}`, node: child });
    }
  }
  return { name, files, packed: false };
}

/** @typedef {FileSystemHandle | FileSystemEntry} Dropped */

/** @param {Dropped} node */
function isFolder(node) {
  return "kind" in node ? node.kind === "directory" : node.isDirectory;
}

/**
 * @param {Dropped} node
 * @returns {Promise<File>}
 */
function fileOf(node) {
  if ("kind" in node) return /** @type {FileSystemFileHandle} */ (node).getFile();
  const entry = /** @type {FileSystemFileEntry} */ (node);
  return new Promise((resolve, reject) => entry.file(resolve, reject));
}

/**
 * @param {Dropped} folder
 * @returns {AsyncGenerator<Dropped>}
 */
async function* childrenOf(folder) {
  if ("kind" in folder) return yield* /** @type {FileSystemDirectoryHandle} */ (folder).values();
  const reader = /** @type {FileSystemDirectoryEntry} */ (folder).createReader();
  // They come in batches, of which the last is empty.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    yield* batch;
  }
}
