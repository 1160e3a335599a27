// The reader's corrections, and their copy in the browser's storage.
//
// An edit is `{links, checked}`, where `links` is null while they are as the report gave them.
// Each pair is stored apart, so that two tabs do not overwrite each other's work.

const TEXT_PREFIX = `rulealign/1/${about.text_id}/`;
const OWN_PREFIX = `${TEXT_PREFIX}${about.report_id}/`;
const edits = new Map();
const undoSteps = [];
let hasUnsavedEdits = false;

const isChecked = (pair) => edits.get(pair)?.checked ?? false;
const isEdited = (pair) => Boolean(edits.get(pair)?.links);
/** Whether anyone has said what the pair's links should be. */
const isJudged = (pair) => Boolean(pair.gold) || edits.has(pair);

const startingGold = (pair) => pair.gold ?? new Map([...pair.links.keys()].map((key) => [key, "sure"]));
const goldOf = (pair) => edits.get(pair)?.links ?? startingGold(pair);

function spellLinks(links) {
  const spell = (key) => (links.get(key) === "sure" ? key : key.replace("-", "?"));
  return [...links.keys()].sort(byPosition).map(spell).join(" ");
}

function keep(pair, links, checked) {
  const isChanged = spellLinks(links) !== spellLinks(startingGold(pair));
  if (isChanged || checked) edits.set(pair, { links: isChanged ? links : null, checked });
  else edits.delete(pair);
}

function save(pair, links, checked) {
  keep(pair, links, checked);
  try {
    const key = OWN_PREFIX + pair.line;
    if (edits.has(pair)) localStorage.setItem(key, JSON.stringify({ links: spellLinks(links), checked }));
    else localStorage.removeItem(key);
  } catch {
    hasUnsavedEdits = true;
    notice("unsaved", "This browser is not keeping your edits. Download them before you leave the page.");
  }
}

function edit(pair, { links = goldOf(pair), checked = isChecked(pair) }) {
  if (spellLinks(links) === spellLinks(goldOf(pair)) && checked === isChecked(pair)) return;
  undoSteps.push([pair, goldOf(pair), isChecked(pair)]);
  save(pair, links, checked);
}

/** Gives the pair that changed, if any. */
function undo() {
  const step = undoSteps.pop();
  if (step) save(...step);
  return step?.[0];
}

/** `[pair, links, checked]`, or null for an entry that does not fit this report. */
function readEntry(key) {
  try {
    const pair = pairs[Number(key.split("/").at(-1)) - 1];
    const stored = JSON.parse(localStorage.getItem(key));
    const read = (link) => [link.replace("?", "-"), link.includes("?") ? "possible" : "sure"];
    const links = new Map((stored.links.match(/\d+[-?]\d+/g) ?? []).map(read));
    const fits = (link) => endsOf(link).every((position, side) => position < pair[SIDES[side]].length);
    return pair && [...links.keys()].every(fits) ? [pair, links, stored.checked === true] : null;
  } catch {
    return null;
  }
}

function storedKeys(prefix) {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    // Storage is switched off; `save` says so when it matters.
    return [];
  }
}

const storedEntries = (prefix) => storedKeys(prefix).map(readEntry).filter(Boolean);

function loadEdits() {
  if (!hasUnsavedEdits) edits.clear();
  for (const entry of storedEntries(OWN_PREFIX)) keep(...entry);
}

/** The stored edits of another report on the same sentences: the one with the most edits. */
function editsElsewhere() {
  const reports = new Set(storedKeys(TEXT_PREFIX).map((key) => key.replace(/\d+$/, "")));
  reports.delete(OWN_PREFIX);
  return [...reports].map(storedEntries).sort((a, b) => b.length - a.length)[0] ?? [];
}

loadEdits();
