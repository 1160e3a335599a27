// The reader's corrections.
//
// A pair's `edit` is `{links, checked}`, or null if nobody has worked on it. An edit is never changed
// in place, and it stays even if the aligner comes to agree with it.

const undoSteps = [];

const isChecked = (pair) => pair.edit?.checked ?? false;
const isEdited = (pair) => Boolean(pair.edit) && !pair.edit.checked;
/** Whether anyone has said what the pair's links should be. */
const isJudged = (pair) => Boolean(pair.gold || pair.edit);

const startingGold = (pair) => pair.gold ?? new Map([...pair.links.keys()].map((key) => [key, "sure"]));
const goldOf = (pair) => pair.edit?.links ?? startingGold(pair);

function spellLinks(links) {
  const spell = (key) => (links.get(key) === "sure" ? key : key.replace("-", "?"));
  return [...links.keys()].sort(byPosition).map(spell).join(" ");
}

function readLinks(text) {
  const read = (link) => [link.replace("?", "-"), link.includes("?") ? "possible" : "sure"];
  return new Map((text.match(/\d+[-?]\d+/g) ?? []).map(read));
}

/** An edit as it is stored or sent, and back. */
const spelt = (edit) => edit && { links: spellLinks(edit.links), checked: edit.checked };
const unspelt = (stored) => stored && { ...stored, links: readLinks(stored.links) };

const isSameEdit = (a, b) => JSON.stringify(spelt(a)) === JSON.stringify(spelt(b));
const changedKeys = (a, b) => [...new Set([...a.keys(), ...b.keys()])].filter((key) => a.get(key) !== b.get(key));

function setGrade(links, key, grade) {
  if (grade) links.set(key, grade);
  else links.delete(key);
}

/** Takes the step from `before` to `after` on `current`, which someone else may have changed. What they changed stays. */
function merged(pair, current, before, after) {
  if (isSameEdit(current, before) || isSameEdit(current, after)) return after;
  const [theirs, from, to] = [current, before, after].map((edit) => edit?.links ?? startingGold(pair));
  const links = new Map(theirs);
  for (const key of changedKeys(from, to)) if (theirs.get(key) === from.get(key)) setGrade(links, key, to.get(key));
  const [isTheirsChecked, was, is] = [current, before, after].map((edit) => edit?.checked ?? false);
  // Nobody checks links that they have not seen.
  const checked = was === is ? isTheirsChecked : is && changedKeys(links, to).length === 0;
  return { links, checked };
}

/** `after` may be null, which drops the reader's work on the pair. */
function edit(pair, after) {
  if (isEmpty(pair) || isSameEdit(pair.edit, after)) return;
  undoSteps.push({ line: pair.line, before: pair.edit, after });
  corpus.keep(pair, pair.edit, after);
}

/** Gives the line of the pair that changed, if any. */
async function undo() {
  const step = undoSteps.pop();
  if (!step) return null;
  await corpus.load([step.line]);
  corpus.keep(pairs.get(step.line), step.after, step.before);
  return step.line;
}
