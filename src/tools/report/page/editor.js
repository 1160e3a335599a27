// What the reader is looking at, and all that they can do to it.

const state = {
  /** The lines that passed the filters when these were last set. */
  listed: [],
  pair: null,
  /** A source and a target position. */
  cursor: null,
  /** A word that waits for a partner, as `[side, position]`. */
  armed: null,
  /** Whether that partner is only to be looked at. */
  isAsking: false,
};

let lastAction = Promise.resolve();

/** Runs the reader's actions one at a time, since some wait for a server and later ones must see their result. */
function act(action) {
  lastAction = lastAction.then(action).catch((error) => corpus.fail(error));
}

const shownStatuses = () => VIEWS[byId("view").value].statuses(state.pair);

function drawCursor() {
  markLines(state.cursor, state.armed);
  markMatrix(state.cursor);
  drawInspector(state, { choose, grade, ask });
}

function drawRemarks({ edit, findings = [] }) {
  const changed = "This text has changed since it was corrected. Its unchanged words have kept their links; look at the others.";
  const finding = ({ kind, side, text, reason }) =>
    html("p", {}, html("b", {}, kind), " ", html("bdi", writing(SIDES.indexOf(side)), visible(text)), ": ", isolated(reason));
  replaceContent(byId("remarks"), edit?.outdated && html("p", {}, changed), findings.map(finding));
}

function drawPair() {
  const { pair } = state;
  byId("nothing").hidden = Boolean(pair);
  byId("pair").hidden = !pair;
  drawList(state.listed, pair?.line);
  if (!pair) return;
  const [at, main] = [state.listed.indexOf(pair.line), document.querySelector("main")];
  const scrolled = [main.scrollTop, scrollY];
  byId("heading").textContent = pair.labels ? `Pair ${pair.line}, from line ${pair.labels.line}` : nameOf(pair);
  byId("verdict").textContent = verdictOf(pair);
  byId("checked").checked = isChecked(pair);
  byId("checked").disabled = isEmpty(pair);
  byId("undo").disabled = undoSteps.length === 0;
  byId("reset").disabled = !pair.edit;
  byId("previous").disabled = at <= 0;
  byId("next").disabled = at === state.listed.length - 1;
  byId("show-tree").parentElement.hidden = !pair.tree;
  const text = (side) => (pair.labels ? labelledSentence(pair, side) : sentence(pair, side));
  replaceContent(byId("sentences"), [0, 1].map((side) => html("p", writing(side), text(side))));
  drawRemarks(pair);
  const scene = { pair, statuses: shownStatuses(), rule: byId("rule").value, showTree: byId("show-tree").checked };
  drawLegend(scene);
  drawMatrix(scene);
  drawLines(scene);
  // Measuring the half-drawn page may have scrolled it.
  main.scrollTop = scrolled[0];
  scrollTo(0, scrolled[1]);
  drawCursor();
}

function drawAll() {
  drawScores();
  drawRuleChoice();
  corpus.drawStatus();
  drawPair();
}

async function openPair(line) {
  await corpus.load([...(line ? [line] : []), ...pageAround(state.listed, line)]);
  Object.assign(state, { pair: pairs.get(line) ?? null, cursor: null, armed: null, isAsking: false });
  for (const frame of [document.querySelector("main"), byId("matrix"), window]) frame.scrollTo(0, 0);
  drawPair();
  writeAddress(line);
}

async function applyFilters(wanted) {
  state.listed = await corpus.list(filters());
  await openPair(state.listed.includes(wanted) ? wanted : state.listed[0]);
}

const openAt = (index) => openPair(state.listed[Math.max(0, Math.min(index, state.listed.length - 1))]);
const step = (by) => openAt(state.listed.indexOf(state.pair?.line) + by);
const turnPage = (by) => openAt(pageStart(state.listed, state.pair?.line) + PAGE * by);

function choose(cursor) {
  Object.assign(state, { cursor, armed: null, isAsking: false });
  drawCursor();
}

/** Chooses two words, and scrolls to them in the drawing that fills the middle of the view. */
function reveal(cursor) {
  choose(cursor);
  const isInMatrix = byId("matrix").getBoundingClientRect().top < innerHeight / 2;
  const marks = isInMatrix ? byId("matrix").querySelectorAll(".cursor") : byId("lines").querySelectorAll(".word.chosen");
  for (const mark of [...marks].reverse()) mark.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function moveCursor(...by) {
  if (isEmpty(state.pair)) return;
  const move = (position, side) => Math.max(0, Math.min(position + by[side], state.pair[SIDES[side]].length - 1));
  reveal(state.cursor?.map(move) ?? [0, 0]);
}

function nextLink() {
  const keys = [...shownStatuses().keys()].sort(byPosition);
  const key = keys.find((key) => state.cursor && byPosition(key, keyOf(...state.cursor)) > 0) ?? keys[0];
  if (key) reveal(endsOf(key));
}

function change({ links = goldOf(state.pair), checked = isChecked(state.pair) }) {
  const isNew = changedKeys(links, goldOf(state.pair)).length > 0 || checked !== isChecked(state.pair);
  if (isNew) edit(state.pair, { links, checked });
  drawAll();
}

function reset() {
  edit(state.pair, null);
  drawAll();
}

/** Makes the link under the cursor "sure" or "possible", or with null removes it. */
function grade(value) {
  if (!state.cursor) return;
  const links = new Map(goldOf(state.pair));
  setGrade(links, keyOf(...state.cursor), value);
  // An edit must be seen, and these two views do not draw the gold.
  if (["aligner", "second"].includes(byId("view").value)) byId("view").value = "errors";
  change({ links });
}

function toggle(value) {
  if (state.cursor) grade(goldOf(state.pair).get(keyOf(...state.cursor)) === value ? null : value);
}

/** Without a `value`, two words are only chosen. */
function pickWord(side, position, value) {
  const { armed, isAsking } = state;
  if (armed && armed[0] !== side) {
    choose(side === 0 ? [position, armed[1]] : [armed[1], position]);
    return value && !isAsking && toggle(value);
  }
  Object.assign(state, { armed: armed?.[1] === position ? null : [side, position], cursor: null });
  drawCursor();
}

function ask() {
  state.isAsking = Boolean(state.armed) && !state.isAsking;
  drawCursor();
}

/** `seen` is the line that was on the screen when the reader asked. */
async function accept(seen) {
  if (state.pair?.line !== seen) return;
  change({ checked: true });
  await step(1);
}

async function undoLast() {
  const line = await undo();
  if (line && line !== state.pair?.line) await openPair(line);
  drawAll();
}
