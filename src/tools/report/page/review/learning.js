// Says what the server is doing in the background, and what came of it.

/** The number of the survey whose outcome the reader has closed. */
let closedOutcome = null;

function changesOfPair({ line, id, gained, lost }) {
  const change = ({ words, added }) => html("span", { class: "change" }, added ? "+ " : "− ", isolated(words[0]), " – ", isolated(words[1]));
  const part = (name, changes) => changes.length > 0 && [` ${name}: `, changes.map(change)];
  return html("li", {}, html("button", { click: () => act(() => openPair(line)) }, nameOf({ id, line })), part("gained", gained), part("lost", lost));
}

function outcomeText({ cause, pairs: count, gained, lost, aer, changed }) {
  if (count === 0) return `${cause}, the corpus has been aligned again. There are no corrected pairs to judge that by. `;
  const [before, after] = aer.map((share) => (100 * share).toFixed(1));
  const summary =
    `${cause}: ${counted(gained, "link")} gained and ${number(lost)} lost on ${counted(count, "corrected pair")}, ` +
    `each judged without its own correction. AER goes from ${before} to ${after}. `;
  return changed.length === 0 ? summary : html("details", {}, html("summary", {}, summary), html("ul", {}, changed.map(changesOfPair)));
}

function drawLearning() {
  const { activity, failure, outcome, survey, file_fault, outdated, unmatched } = server;
  const message = (text) => html("span", { class: "message" }, text);
  const close = () => {
    closedOutcome = survey;
    drawLearning();
  };
  byId("learn").disabled = Boolean(activity);
  byId("learn").textContent = activity ? `${activity}…` : "Learn from the corrections";
  notice("failure", failure && [html("b", {}, "The links are as before. "), message(failure)]);
  notice("file", file_fault && !saveFailure && [html("b", {}, "Nothing can be saved until the file is mended. "), message(file_fault)]);
  notice("outcome", outcome && !activity && closedOutcome !== survey && [outcomeText(outcome), html("button", { click: close }, "Close")]);
  const remarks = [outdated > 0 && `${number(outdated)} with changed text`, unmatched > 0 && `${number(unmatched)} not in this corpus`];
  byId("leftovers").textContent = remarks.filter(Boolean).map((remark) => `, ${remark}`).join("");
}
