// What the page and its worker tell each other. `src/message.rs` has the same types.

export interface Picked {
  path: string;
  file: File;
}

/** What the reader picked or dropped. */
export interface Choice {
  name: string;
  files: Picked[];
  /** Whether the one file is a zip or tar file, rather than all that a folder holds. */
  packed: boolean;
}

export type Request =
  | { type: "audit"; files: { path: string; size: number; loaded: boolean }[]; packed: boolean; archive: number | null }
  | { type: "judge"; statement: string };

export interface Job {
  /** The WebAssembly module, gzipped and in base 64. */
  module: string;
  request: Request;
  /** The bytes of the files that were wanted, by their positions. The worker keeps them. */
  contents: Map<number, ArrayBuffer>;
}

export interface Trusted {
  name: string;
  statement: string;
  source: string;
}

export interface Theorem {
  summary: string;
  full: string;
  /** The text of `statement.json`. */
  statement: string;
  trusted: Trusted[];
  digest: string;
}

export interface Row {
  verdict: "false" | "ill_formed" | "not_proved" | "follows";
  claim: string;
  reason: string | null;
}

export interface Progress {
  type: "progress";
  name: string;
  file: number;
  files: number;
  record: number;
  records: number;
}

type Crashed = { type: "crashed"; error: string };

/** How an audit ends. A `folder` says where the archive lies: it is empty, or ends in `/`. */
export type Outcome =
  | { type: "several"; archives: string[] }
  | { type: "accepted"; folder: string; theorem: Theorem }
  | { type: "refused"; folder: string; refusal: { rejected: boolean; error: string; remedy: string } }
  | { type: "unread"; error: string }
  | Crashed;

/** What becomes of the reader's own statement. */
export type OwnOutcome =
  | { type: "judged"; follows: boolean; judgement: { rows: Row[]; also_trusted: Trusted[] } }
  | { type: "unjudged"; error: string }
  | Crashed;

export type Answer = Outcome | OwnOutcome | { type: "wants"; files: number[] };

export type Message = Progress | Answer;
