// Talks to the server, and sends it each edit until the file has that.

const LOST_SERVER = "The server does not answer. Is `rulealign review` still running?";

/** An error's message is for the reader. */
async function askServer(question, body = null) {
  let response, text;
  try {
    response = await fetch(`/${question}${location.search}`, { method: "POST", body: JSON.stringify(body) });
    text = await response.text();
  } catch {
    throw new Error(LOST_SERVER);
  }
  if (!response.ok) throw new Error(text);
  return JSON.parse(text);
}

/** For each line whose edit is not yet on disk: the edit that the file was last known to have. */
const unsaved = new Map();
/** Counts the edits, so that an answer which was asked for before one does not undo it. */
let editCount = 0;
let isSaving = false;
/** Why the last attempt failed, if it did. */
let saveFailure = null;

function keepEdit(pair, before, after) {
  if (!unsaved.has(pair.line)) unsaved.set(pair.line, pair.edit);
  pair.edit = merged(pair, pair.edit, before, after);
  pair.editedAt = ++editCount;
  saveAll();
}

async function saveOne(line) {
  const [seen, wanted] = [unsaved.get(line), pairs.get(line).edit];
  const answer = await askServer("save", { line, seen: spelt(seen), wanted: spelt(wanted) });
  const pair = pairs.get(line);
  pair.editedAt = ++editCount;
  if (answer.saved) {
    if (pair.edit === wanted) unsaved.delete(line);
    else unsaved.set(line, wanted);
    return;
  }
  const theirs = unspelt(answer.edit);
  if (!isSameEdit(theirs, wanted)) {
    const close = html("button", { click: () => notice("met") }, "Close");
    notice("met", `${nameOf(pair)} was changed elsewhere meanwhile. It now has those changes and yours. `, close);
  }
  pair.edit = merged(pair, theirs, seen, pair.edit);
  unsaved.set(line, theirs);
  drawPair();
}

async function saveAll() {
  if (isSaving || unsaved.size === 0) return;
  isSaving = true;
  try {
    while (unsaved.size > 0) await saveOne(unsaved.keys().next().value);
    saveFailure = null;
  } catch (error) {
    saveFailure = error.message;
  }
  isSaving = false;
  drawSaving();
  drawList(state.listed, state.pair?.line);
  if (!saveFailure) catchUp();
}

function drawSaving() {
  const kept = () => download([...unsaved.keys()].map((line) => pairs.get(line)), "unsaved-corrections.tsv");
  notice(
    "unsaved",
    saveFailure && [
      html("b", {}, `Not saved: ${counted(unsaved.size, "pair")}. `),
      html("span", { class: "message" }, saveFailure),
      " This page keeps your edits, and will try again. ",
      html("button", { click: kept }, "Download them"),
    ],
  );
  const { checked, edited } = server;
  const counts = `${number(checked)} checked, ${number(edited)} edited`;
  const status = unsaved.size === 0 ? "Saved" : "Saving…";
  replaceContent(byId("saved"), html("b", {}, saveFailure ? "Not saved" : status), " · ", isolated(about.corrections), `: ${counts}`);
  byId("saved").dataset.state = unsaved.size === 0 ? "saved" : "unsaved";
}
