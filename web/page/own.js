// What the page shows about the reader's own statement.

/** @import { OwnOutcome, Row } from "./messages.js" */

import { byId, setTexts, showTrusted, withText } from "./dom.js";

/** For each verdict: the look and the label of a row, and the headline when it is the worst. */
const VERDICTS = {
  false: { state: "bad", label: "✗ False", headline: "Your statement is false." },
  ill_formed: { state: "open", label: "! Ill-formed", headline: "Your statement has a row that is ill-formed." },
  not_proved: { state: "open", label: "? Not proved here", headline: "Your statement is not proved here, and not refuted." },
  follows: { state: "good", label: "✓ Follows", headline: "Your statement follows from what is proved." },
};

export function clearOwn() {
  delete byId("own").dataset.state;
  setTexts({ "own-verdict": "", "own-error": "", "own-remedy": "", "own-link": "", rows: "" });
  byId("own-trust").hidden = true;
}

/** @param {string} text */
export function showOwnWaiting(text) {
  clearOwn();
  byId("own").dataset.state = "waiting";
  setTexts({ "own-remedy": text });
}

/** @param {OwnOutcome} outcome */
export function showOwnOutcome(outcome) {
  clearOwn();
  if (outcome.type !== "judged") {
    const remedy =
      outcome.type === "unjudged"
        ? "Correct it, and press Check. It has the form of the archive’s statement.json."
        : "The checker stopped, which is no fault of your statement. Pick the archive again, or " +
          "give your statement to necklace-check.";
    showHeadline("open", "Your statement was not judged.");
    setTexts({ "own-error": outcome.error, "own-remedy": remedy });
    return;
  }
  const { rows, also_trusted } = outcome.judgement;
  const worst = /** @type {const} */ (["false", "ill_formed"]).find((verdict) =>
    rows.some((row) => row.verdict === verdict),
  );
  const { state, headline } = VERDICTS[outcome.follows ? "follows" : (worst ?? "not_proved")];
  showHeadline(state, headline);
  setTexts({ "own-remedy": "This is how it was understood. Make sure that it is what you meant." });
  for (const row of rows) byId("rows").append(rowItem(row));
  showTrusted("own-trusted", also_trusted);
  byId("own-trust").hidden = also_trusted.length === 0;
}

/**
 * The headline also stands under the archive's, which could be mistaken for a verdict on both.
 * @param {string} state
 * @param {string} headline
 */
function showHeadline(state, headline) {
  byId("own").dataset.state = byId("own-link").dataset.state = state;
  setTexts({ "own-verdict": headline, "own-link": headline });
}

/** @param {Row} row */
function rowItem({ verdict, claim, reason }) {
  const { state, label } = VERDICTS[verdict];
  const item = document.createElement("li");
  item.dataset.state = state;
  item.append(withText("strong", label), withText("p", claim, "plain"), withText("p", reason ?? "", "note"));
  return item;
}
