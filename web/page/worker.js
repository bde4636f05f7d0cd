// Runs the module for one job, away from the page's thread. `src/host.rs` is the other side.

/** @import { Job, Message, Verdict } from "./messages.js" */

/** The fewest milliseconds between two reports of progress. */
const PROGRESS_INTERVAL = 50;

/** @param {string} module */
function decode(module) {
  const packed = Uint8Array.from(atob(module), (character) => character.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

/**
 * @param {Job} job
 * @returns {Promise<Verdict>}
 */
async function audit({ module, choice, statement }) {
  const files = choice.files.map(({ path, file }) => ({ path, size: file.size }));
  const request = new TextEncoder().encode(
    JSON.stringify({ files, packed: choice.packed, statement: statement?.toWellFormed() }),
  );
  /** @type {Verdict} */
  let verdict = { type: "crashed", error: "the module gave no verdict" };
  /** @type {string | undefined} */
  let panic;
  let lastReport = -Infinity;

  /** @type {(address: number, length: number) => Uint8Array} */
  const bytesAt = (address, length) => {
    const memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
    // An address past 2 GiB arrives as a negative number.
    return new Uint8Array(memory.buffer, address >>> 0, length);
  };

  const page = {
    /** @type {(into: number, length: number) => void} */
    read_request(into, length) {
      bytesAt(into, length).set(request);
    },

    /** @type {(index: number, offset: number, into: number, length: number) => number} */
    read_file(index, offset, into, length) {
      try {
        const part = choice.files[index].file.slice(offset, offset + length);
        const bytes = new Uint8Array(new FileReaderSync().readAsArrayBuffer(part));
        bytesAt(into, length).set(bytes);
        return bytes.length;
      } catch {
        return -1;
      }
    },

    /** @type {(json: number, length: number) => void} */
    send_message(json, length) {
      /** @type {Message} */
      const message = JSON.parse(new TextDecoder().decode(bytesAt(json, length)));
      if (message.type === "crashed") {
        panic = message.error;
      } else if (message.type !== "progress") {
        verdict = message;
      } else if (performance.now() - lastReport >= PROGRESS_INTERVAL) {
        lastReport = performance.now();
        postMessage(message);
      }
    },
  };

  const { instance } = await WebAssembly.instantiate(await decode(module), { page });
  try {
    /** @type {(length: number) => void} */ (instance.exports.check)(request.length);
  } catch (trap) {
    return { type: "crashed", error: panic ?? String(trap) };
  }
  // A verdict counts only once the module has returned.
  return verdict;
}

onmessage = ({ data }) => {
  audit(data).then(
    (verdict) => postMessage(verdict),
    (cause) => postMessage({ type: "crashed", error: String(cause) }),
  );
};
