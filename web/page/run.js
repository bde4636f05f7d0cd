// Gives each audit a worker of its own, so that none inherits anything and each can be stopped.

/** @import { Choice, Job, Progress, Verdict } from "./messages.js" */

/** @param {string} id */
const embedded = (id) => document.getElementById(id)?.textContent ?? "";

const workerUrl = URL.createObjectURL(new Blob([embedded("worker")], { type: "text/javascript" }));

/**
 * Rejects if the worker fails, or when `signal` stops it.
 * @param {Choice} choice
 * @param {string | null} statement
 * @param {AbortSignal} signal
 * @param {(progress: Progress) => void} onProgress
 * @returns {Promise<Verdict>}
 */
export async function run(choice, statement, signal, onProgress) {
  signal.throwIfAborted();
  const worker = new Worker(workerUrl);
  try {
    return await new Promise((resolve, reject) => {
      signal.onabort = () => reject(signal.reason);
      worker.onerror = (event) => reject(new Error(event.message ?? "the worker did not start"));
      worker.onmessageerror = () => reject(new Error("the worker's answer was lost"));
      worker.onmessage = ({ data }) => {
        if (data.type !== "progress") resolve(data);
        else if (!signal.aborted) onProgress(data);
      };
      worker.postMessage(/** @satisfies {Job} */ ({ module: embedded("module"), choice, statement }));
    });
  } finally {
    worker.terminate();
  }
}
