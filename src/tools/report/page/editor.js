// What the reader is looking at, and all that they can do to it.

const state = {
  /** The pairs that passed the filters when these were last set. */
  listed: [],
  pair: null,
  /** A source and a target position. */
  cursor: null,
  /** A word that waits for a partner, as `[side, position]`. */
  armed: null,
};

const shownStatuses = () => VIEWS[byId("view").value].statuses(state.pair);

function drawCursor() {
  markLines(state.cursor, state.armed);
  markMatrix(state.cursor);
  drawInspector(state.pair, state.cursor, { choose, grade });
}

function drawPair() {
  const { pair } = state;
  byId("nothing").hidden = Boolean(pair);
  byId("pair").hidden = !pair;
  drawList(state.listed, pair);
  if (!pair) return;
  const at = state.listed.indexOf(pair);
  byId("heading").textContent = pair.labels ? `Pair ${pair.line}, from line ${pair.labels.line}` : pair.id ? `${visible(pair.id)}, line ${pair.line}` : `Line ${pair.line}`;
  byId("verdict").textContent = verdictOf(pair);
  byId("checked").checked = isChecked(pair);
  byId("undo").disabled = undoSteps.length === 0;
  byId("reset").disabled = !isEdited(pair);
  byId("previous").disabled = at <= 0;
  byId("next").disabled = at === state.listed.length - 1;
  replaceContent(byId("sentences"), [0, 1].map((side) => html("p", writing(side), labelledSentence(pair, side))));
  const [showTree, oneWay] = [byId("show-tree").checked, byId("one-way").checked];
  const scene = { pair, statuses: shownStatuses(), rule: byId("rule").value, showTree, oneWay };
  drawLegend(scene);
  drawMatrix(scene);
  drawLines(scene);
  drawCursor();
}

function drawAll() {
  drawScores();
  drawScopes();
  drawPair();
}

function openPair(pair) {
  Object.assign(state, { pair, cursor: null, armed: null });
  drawPair();
  byId("lines").scrollLeft = directions[0] === "rtl" ? byId("lines").scrollWidth : 0;
  byId("matrix").scrollTo(0, 0);
  // The address remembers the place over a reload.
  if (pair) history.replaceState(null, "", `#${pair.line}`);
}

function applyFilters(wanted) {
  const filters = ["search", "rule", "kind", "order"].map((id) => [id, byId(id).value]);
  state.listed = matchingPairs(Object.fromEntries(filters));
  openPair(state.listed.includes(wanted) ? wanted : state.listed[0]);
}

function openAt(index) {
  openPair(state.listed[Math.max(0, Math.min(index, state.listed.length - 1))]);
}

const step = (by) => openAt(state.listed.indexOf(state.pair) + by);
const turnPage = (by) => openAt(PAGE * (Math.floor(state.listed.indexOf(state.pair) / PAGE) + by));

function choose(cursor) {
  Object.assign(state, { cursor, armed: null });
  drawCursor();
}

function reveal(cursor) {
  choose(cursor);
  revealWords();
  byId("matrix").querySelector(".cursor").scrollIntoView({ block: "nearest", inline: "nearest" });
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

function change(what) {
  edit(state.pair, what);
  drawAll();
}

/** Makes the link under the cursor "sure" or "possible", or with null removes it. */
function grade(value) {
  if (!state.cursor) return;
  const [links, key] = [new Map(goldOf(state.pair)), keyOf(...state.cursor)];
  if (value) links.set(key, value);
  else links.delete(key);
  // An edit must be seen, and these two views do not draw the gold.
  if (["aligner", "second"].includes(byId("view").value)) byId("view").value = "errors";
  change({ links });
}

function toggle(value) {
  if (state.cursor) grade(goldOf(state.pair).get(keyOf(...state.cursor)) === value ? null : value);
}

function pickWord(side, position, value) {
  const { armed } = state;
  if (armed && armed[0] !== side) {
    choose(side === 0 ? [position, armed[1]] : [armed[1], position]);
    return toggle(value);
  }
  state.armed = armed?.[1] === position ? null : [side, position];
  drawCursor();
}

function accept() {
  change({ checked: true });
  step(1);
}

function undoLast() {
  const pair = undo();
  if (pair && pair !== state.pair) openPair(pair);
  drawAll();
}
