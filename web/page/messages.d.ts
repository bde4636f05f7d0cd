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

export interface Job {
  /** The WebAssembly module, gzipped and in base 64. */
  module: string;
  choice: Choice;
  statement: string | null;
}

export interface Theorem {
  summary: string;
  full: string;
  trusted: { name: string; statement: string; source: string }[];
  digest: string;
  /** Where the archive lies among the files that were picked: empty, or ending in `/`. */
  folder: string;
}

export interface Progress {
  type: "progress";
  name: string;
  file: number;
  files: number;
  record: number;
  records: number;
}

export type Verdict =
  | { type: "proved"; theorem: Theorem }
  | { type: "not_implied"; theorem: Theorem; error: string }
  | { type: "refused"; error: string; remedy: string }
  | { type: "crashed"; error: string };

export type Message = Progress | Verdict;
