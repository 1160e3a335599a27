// Draws a pair as two columns of words with lines between them. Both run downward, so the lines cross
// only where the order of the words differs, whatever the scripts' directions.

/** In pixels. Rows shrink until the pair is in view as a whole, but no further than can be read. */
const [LOWEST_ROW, HIGHEST_ROW] = [20, 34];
/** The middles of two marks keep this far apart, so that each can be clicked. */
const MARK_DISTANCE = 16;
/** A click this near to a line is meant for it. */
const LINE_REACH = 8;
/** In a narrower frame there is no room for the tree. */
const TREE_FROM_WIDTH = 520;

/** The two ends of each line that is drawn, by key. */
let drawnLines = new Map();

function wordColumn({ pair }, side, hasTree) {
  const draw = (_, position) => {
    const [tag, , relation] = (hasTree && pair.tree[position]) || [];
    const attributes = { class: "word", "data-side": side, "data-position": position };
    return html("span", attributes, tag && html("small", {}, `${relation} ${tag}`), word(pair, side, position));
  };
  return html("div", { class: `words ${SIDES[side]}` }, pair[SIDES[side]].map(draw));
}

/** Gives a function that finds a free place on a line, as near to `share` of its way as it can. */
function markPlacer() {
  const taken = [];
  const clearance = ([x, y]) => taken.reduce((least, [a, b]) => Math.min(least, Math.hypot(x - a, y - b)), MARK_DISTANCE);
  return ([[x1, y1], [x2, y2]], share) => {
    const shares = Array.from({ length: 23 }, (_, at) => 0.06 + 0.04 * at).sort((a, b) => Math.abs(a - share) - Math.abs(b - share));
    const places = shares.map((along) => [x1 + along * (x2 - x1), y1 + along * (y2 - y1)]);
    const best = places.find((place) => clearance(place) >= MARK_DISTANCE) ?? places.reduce((a, b) => (clearance(b) > clearance(a) ? b : a));
    taken.push(best);
    return best;
  };
}

function drawLines(scene) {
  const { pair, statuses } = scene;
  const frame = byId("lines");
  const treeSide = scene.showTree && pair.tree && frame.clientWidth >= TREE_FROM_WIDTH ? about.tree_side : null;
  const columns = [0, 1].map((side) => wordColumn(scene, side, side === treeSide));
  const [left, between, right] = ["tree", "between", "tree"].map((name) => svg("svg", { class: name, width: 0 }));
  const longer = Math.max(1, pair.source.length, pair.target.length);
  const room = innerHeight - (frame.getBoundingClientRect().top + scrollY + document.querySelector("main").scrollTop) - 20;
  const row = Math.max(LOWEST_ROW, Math.min(HIGHEST_ROW, Math.floor(room / longer)));
  const sheet = html("div", { class: "sheet", style: `--row: ${row}px; --rows: ${longer}` }, left, columns[0], between, columns[1], right);
  replaceContent(frame, sheet);

  const middles = () => {
    const { top } = sheet.getBoundingClientRect();
    const middle = (box) => box.top + box.height / 2 - top;
    return columns.map((column) => [...column.children].map((word) => middle(word.getBoundingClientRect())));
  };
  if (treeSide !== null) drawTree([left, right][treeSide], pair.tree, middles()[treeSide], treeSide === 0);
  const [centres, { width }, place] = [middles(), between.getBoundingClientRect(), markPlacer()];
  const ends = (key) => endsOf(key).map((position, side) => [side === 0 ? 2 : width - 2, centres[side][position]]);
  drawnLines = new Map([...statuses.keys()].map((key) => [key, ends(key)]));
  const draw = ([key, status]) => {
    const [line, link] = [drawnLines.get(key), pair.links.get(key)];
    const d = `M${line[0]}L${line[1]}`;
    // Lines cross most in the middle, so the marks stand off it.
    const marks = [link && shape(link.phase, ...place(line, 0.1)), hasLineBadge(status) && badge(status, ...place(line, 0.82))];
    return linkGroup(scene, key, status, svg("path", { class: "halo", d }), svg("path", { class: "stroke", d }), marks);
  };
  const rightFirst = [...statuses].sort(([, a], [, b]) => (b === "right") - (a === "right"));
  replaceContent(between, svg("path", { class: "asked" }), rightFirst.map(draw));
}

/** The key of the mark under the pointer, or else of the nearest line, or null. */
function linkAt({ clientX, clientY, target }) {
  const box = target.closest(".between")?.getBoundingClientRect();
  let [nearest, least] = [target.closest(".link")?.dataset.link ?? null, LINE_REACH];
  if (nearest || !box) return nearest;
  const [x, y] = [clientX - box.left, clientY - box.top];
  for (const [key, [[x1, y1], [x2, y2]]] of drawnLines) {
    const distance = Math.abs((x2 - x1) * (y1 - y) - (x1 - x) * (y2 - y1)) / Math.hypot(x2 - x1, y2 - y1);
    if (distance < least) [nearest, least] = [key, distance];
  }
  return nearest;
}

/** While the pointer is on a word, only that word's lines stand out. `word` may be null. */
function spotlight(word) {
  const { side, position } = word?.dataset ?? {};
  for (const link of byId("lines").querySelectorAll(".link")) {
    link.classList.toggle("aside", Boolean(word) && endsOf(link.dataset.link)[side] !== Number(position));
  }
}

/** `armed` is a word that waits for a partner, as `[side, position]`. */
function markLines(cursor, armed) {
  for (const word of byId("lines").querySelectorAll(".word")) {
    const [side, position] = [Number(word.dataset.side), Number(word.dataset.position)];
    word.classList.toggle("chosen", cursor?.[side] === position);
    word.classList.toggle("armed", armed?.[0] === side && armed[1] === position);
  }
  for (const link of byId("lines").querySelectorAll(".link")) {
    link.classList.toggle("chosen", Boolean(cursor) && link.dataset.link === keyOf(...cursor));
  }
  // Two chosen words are joined by a band even if they have no link.
  const { top, width } = byId("lines").querySelector(".between").getBoundingClientRect();
  const boxes = [...byId("lines").querySelectorAll(".word.chosen")].map((word) => word.getBoundingClientRect());
  const points = boxes.map((box, side) => [side * width, box.top + box.height / 2 - top]);
  fill(byId("lines").querySelector(".asked"), { d: points.length === 2 ? `M${points[0]}L${points[1]}` : "" }, []);
}
