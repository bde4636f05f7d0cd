// The checker wraps its report for a terminal, and a phone would wrap those lines again.

/** As in the checker's `report/layout.rs`. */
const TERMINAL_WIDTH = 88;

/**
 * The report with each paragraph or item of a list on one line. Only white space changes.
 * @param {string} report
 */
export function unwrap(report) {
  /** @type {string[]} */
  const lines = [];
  let previous = "";
  for (const line of report.split("\n")) {
    const text = line.trimStart();
    const indent = line.length - text.length;
    const wouldNotFit = `${previous} ${text.split(" ")[0]}`.length > TERMINAL_WIDTH;
    // An item starts two columns in, and goes on further in.
    const continues = indent > 2 || (indent === 0 && !previous.startsWith(" "));
    if (text && wouldNotFit && continues) lines[lines.length - 1] += ` ${text}`;
    else lines.push(line);
    previous = line;
  }
  return lines;
}
