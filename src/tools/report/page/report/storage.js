// Keeps a report's edits in the browser, each under its sentence pair, so that every report has them.
//
// An entry is `{links, checked, touched}`, where `touched` are the links that the reader has changed.
// Gold that is given later shows through everywhere else. An entry without `links` is a reset.

const PAIR_PREFIX = "rulealign/2/";
/** Then come the ids of the text and of the report, and the line. */
const VERSION_1_PREFIX = "rulealign/1/";

/** The entries that the browser would not keep, by key. */
const unstored = new Map();

function readStored(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    // Storage is switched off, or the entry is damaged; `store` says so when it matters.
    return null;
  }
}

const entryOf = (pair) => unstored.get(pair.key) ?? readStored(PAIR_PREFIX + pair.key);
const touchedIn = (entry) => (Array.isArray(entry?.touched) ? entry.touched : []);

/** Null for an entry that does not fit the pair. */
function editFrom(pair, entry) {
  if (typeof entry?.links !== "string") return null;
  let links = readLinks(entry.links);
  const fits = (key) => endsOf(key).every((position, side) => position < pair[SIDES[side]].length);
  if (![...links.keys()].every(fits)) return null;
  if (pair.gold && entry.touched) {
    const corrected = links;
    links = new Map(pair.gold);
    for (const key of touchedIn(entry)) setGrade(links, key, corrected.get(key));
  }
  return { links, checked: entry.checked === true };
}

function loadEdits(key) {
  for (const pair of pairs.values()) if (!key || key === PAIR_PREFIX + pair.key) pair.edit = editFrom(pair, entryOf(pair));
}

function store(pair, edit, more = {}) {
  const old = entryOf(pair);
  const from = editFrom(pair, old)?.links ?? startingGold(pair);
  const touched = edit && [...new Set([...touchedIn(old), ...changedKeys(from, edit.links)])];
  const entry = edit ? { ...spelt(edit), touched, ...more } : {};
  try {
    localStorage.setItem(PAIR_PREFIX + pair.key, JSON.stringify(entry));
    unstored.delete(pair.key);
  } catch {
    unstored.set(pair.key, entry);
    notice("unsaved", "This browser is not keeping your edits. Download them before you leave the page.");
  }
}

/** The edits of version 1 for each pair: checked ones first, and then those of the report with most. */
function editsOfVersion1() {
  const [texts, reports] = [new Set(about.text_ids), new Map()];
  let keys = [];
  try {
    keys = Object.keys(localStorage).filter((key) => key.startsWith(VERSION_1_PREFIX));
  } catch {
    // There is no storage, and so nothing in it.
  }
  for (const key of keys.sort()) {
    const [text, report, line] = key.slice(VERSION_1_PREFIX.length).split("/");
    const pair = texts.has(text) && pairs.get(Number(line));
    const edit = pair && editFrom(pair, readStored(key));
    if (!edit) continue;
    if (!reports.has(text + report)) reports.set(text + report, []);
    reports.get(text + report).push({ pair, edit });
  }
  const all = [...reports.values()].sort((a, b) => b.length - a.length).flat();
  const byPair = new Map(all.map(({ pair }) => [pair, []]));
  for (const { pair, edit } of all.sort((a, b) => b.edit.checked - a.edit.checked)) byPair.get(pair).push(edit);
  return byPair;
}

/** Version 1 kept each report's edits apart, and without their times. Its entries are left where they are. */
function adoptVersion1() {
  const rivals = [];
  for (const [pair, [first, ...others]] of editsOfVersion1()) {
    if (!entryOf(pair)) store(pair, first, { adopted: true });
    const differing = others.filter((edit) => changedKeys(edit.links, first.links).length > 0);
    if (entryOf(pair)?.adopted) rivals.push(...differing.map((edit) => ({ ...pair, edit })));
  }
  if (rivals.length === 0) return;
  const text = `Earlier reports hold ${counted(rivals.length, "other version")} of pairs that you worked on. `;
  notice("rivals", text, html("button", { click: () => download(rivals, "other-versions.tsv") }, "Download"));
}
