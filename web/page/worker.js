// Runs the module for one audit, away from the page's thread. `src/host.rs` is the other side.

/** @import { Answer, Job, Message } from "./messages.js" */

/** The fewest milliseconds between two reports of progress. */
const PROGRESS_INTERVAL = 50;

/** @type {WebAssembly.Instance | undefined} */
let instance;
/** @type {Map<number, ArrayBuffer>} */
const loaded = new Map();
let request = new Uint8Array();
/** @type {Answer | undefined} */
let answer;
/** @type {Answer | undefined} After a crash, the module's memory is not to be relied on. */
let crash;
let lastReport = -Infinity;

/** @param {string} module */
function decode(module) {
  const packed = Uint8Array.from(atob(module), (character) => character.charCodeAt(0));
  // In WebKit, the worker of a page on disk can read neither a Blob nor a File.
  const stream = new Response(packed).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

/** @type {(address: number, length: number) => Uint8Array} */
function bytesAt(address, length) {
  const memory = /** @type {WebAssembly.Memory} */ (instance?.exports.memory);
  // An address past 2 GiB arrives as a negative number.
  return new Uint8Array(memory.buffer, address >>> 0, length);
}

const page = {
  /** @type {(into: number, length: number) => void} */
  read_request(into, length) {
    bytesAt(into, length).set(request);
  },

  /** @type {(index: number, offset: number, into: number, length: number) => number} */
  read_file(index, offset, into, length) {
    const content = loaded.get(index);
    if (!content) throw new Error("the module read a file that it had not asked for");
    const bytes = new Uint8Array(content).subarray(offset, offset + length);
    bytesAt(into, length).set(bytes);
    return bytes.length;
  },

  /** @type {(json: number, length: number) => void} */
  send_message(json, length) {
    /** @type {Message} */
    const message = JSON.parse(new TextDecoder().decode(bytesAt(json, length)));
    if (message.type === "crashed") {
      crash = message;
    } else if (message.type !== "progress") {
      answer = message;
    } else if (performance.now() - lastReport >= PROGRESS_INTERVAL) {
      lastReport = performance.now();
      postMessage(message);
    }
  },
};

/** @param {Job} job */
async function work(job) {
  instance ??= (await WebAssembly.instantiate(await decode(job.module), { page })).instance;
  for (const [index, content] of job.contents) loaded.set(index, content);
  request = new TextEncoder().encode(JSON.stringify(job.request));
  answer = undefined;
  /** @type {(length: number) => void} */ (instance.exports.check)(request.length);
  if (!answer) throw new Error("the module gave no answer");
}

onmessage = async ({ data }) => {
  try {
    if (!crash) await work(data);
  } catch (cause) {
    crash ??= { type: "crashed", error: String(cause) };
  }
  // An answer counts only once the module has returned.
  postMessage(crash ?? answer);
};
