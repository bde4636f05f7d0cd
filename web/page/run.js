// Gives each audit a worker of its own, so that none inherits anything and each can be stopped.

/** @import { Answer, Choice, Job, Outcome, OwnOutcome, Progress, Request } from "./messages.js" */

/** @param {string} id */
const embedded = (id) => document.getElementById(id)?.textContent ?? "";

const workerUrl = URL.createObjectURL(new Blob([embedded("worker")], { type: "text/javascript" }));

/** Audits one archive, and then judges statements by it. Once stopped, it answers no more. */
export class Checker {
  #worker = new Worker(workerUrl);
  /** @type {((answer: Answer) => void)[]} The worker answers in the order of the questions. */
  #waiting = [];
  /** @type {Answer | undefined} */
  #failure;

  /** @param {(progress: Progress) => void} onProgress */
  constructor(onProgress) {
    this.#worker.onmessage = ({ data }) => {
      if (data.type === "progress") onProgress(data);
      else this.#waiting.shift()?.(data);
    };
    this.#worker.onerror = (event) => this.#fail(event.message ?? "the worker did not start");
    this.#worker.onmessageerror = () => this.#fail("the worker's answer was lost");
  }

  stop() {
    this.#worker.onmessage = null;
    this.#worker.terminate();
  }

  /**
   * Files are read here, since a worker in WebKit cannot. The module asks only for those that it
   * needs, and only within its limits.
   * @param {Choice | Promise<Choice>} choice
   * @param {number | null} archive
   * @returns {Promise<Outcome>}
   */
  async audit(choice, archive) {
    try {
      const { files: picked, packed } = await choice;
      const files = picked.map(({ path, file }) => ({ path, size: file.size, loaded: false }));
      /** @type {Job["contents"]} */
      const contents = new Map();
      for (;;) {
        const answer = await this.#ask({ type: "audit", files, packed, archive }, contents);
        if (answer.type !== "wants") return /** @type {Outcome} */ (answer);
        contents.clear();
        for (const index of answer.files) {
          contents.set(index, await picked[index].file.arrayBuffer());
          files[index].loaded = true;
        }
      }
    } catch (cause) {
      return { type: "unread", error: String(cause) };
    }
  }

  /** @param {string} statement */
  async judge(statement) {
    const answer = await this.#ask({ type: "judge", statement: statement.toWellFormed() }, new Map());
    return /** @type {OwnOutcome} */ (answer);
  }

  /**
   * @param {Request} request
   * @param {Job["contents"]} contents
   * @returns {Promise<Answer>}
   */
  #ask(request, contents) {
    return new Promise((resolve) => {
      if (this.#failure) return resolve(this.#failure);
      const job = /** @satisfies {Job} */ ({ module: embedded("module"), request, contents });
      this.#worker.postMessage(job, [...contents.values()]);
      this.#waiting.push(resolve);
    });
  }

  /** @param {string} error */
  #fail(error) {
    this.#failure = { type: "crashed", error };
    for (const resolve of this.#waiting.splice(0)) resolve(this.#failure);
  }
}
