// Draws a pair as two rows of words with lines between them.

function wordRow({ pair, showTree, oneWay }, side) {
  const draw = (_, position) => {
    const tag = showTree && side === about.tree_side && html("small", {}, pair.tree?.[position][0]);
    const parts = [word(pair, side, position), tag];
    const attributes = { class: "word", "data-side": side, "data-position": position };
    return html("span", attributes, side === 0 ? parts.reverse() : parts);
  };
  return html("div", { class: "words", dir: directions[oneWay ? 0 : side] }, pair[SIDES[side]].map(draw));
}

function drawLines(scene) {
  const { pair, statuses } = scene;
  const rows = [wordRow(scene, 0), wordRow(scene, 1)];
  const [above, between, below] = [0, 1, 2].map(() => svg("svg", { height: 0 }));
  const sheet = html("div", { class: "sheet" }, above, rows[0], between, rows[1], below);
  const scrolled = byId("lines").scrollLeft;
  replaceContent(byId("lines"), sheet);
  sheet.classList.toggle("tight", sheet.offsetWidth > byId("lines").clientWidth);

  const { left, width } = sheet.getBoundingClientRect();
  const centre = (box) => box.left + box.width / 2 - left;
  const centres = rows.map((row) => [...row.children].map((word) => centre(word.getBoundingClientRect())));
  const height = Math.round(Math.min(200, Math.max(120, width / 9)));
  const draw = ([key, status]) => {
    const [from, to] = endsOf(key).map((position, side) => centres[side][position]);
    const along = (share) => [from + share * (to - from), 3 + share * (height - 6)];
    const d = `M${along(0)}L${along(1)}`;
    const link = pair.links.get(key);
    // Lines cross most in the middle, so the marks stand off it.
    const marks = [link && shape(link.phase, ...along(0.14)), lineBadge(status, ...along(0.8))];
    return linkGroup(scene, key, status, svg("path", { class: "halo", d }), svg("path", { class: "stroke", d }), marks);
  };
  between.setAttribute("height", height);
  const rightFirst = [...statuses].sort(([, a], [, b]) => (b === "right") - (a === "right"));
  replaceContent(between, rightFirst.map(draw));
  if (scene.showTree && pair.tree) {
    const side = about.tree_side;
    drawTree([above, below][side], pair.tree, centres[side], side === 0);
  }
  byId("lines").scrollLeft = scrolled;
}

/** While the pointer is on a word, only that word's lines stand out. `word` may be null. */
function spotlight(word) {
  const { side, position } = word?.dataset ?? {};
  for (const link of byId("lines").querySelectorAll(".link")) {
    link.classList.toggle("aside", Boolean(word) && endsOf(link.dataset.link)[side] !== Number(position));
  }
}

/** Scrolls sideways to the chosen words, or to the source word if they are too far apart. */
function revealWords() {
  const frame = byId("lines");
  for (const word of [...frame.querySelectorAll(".word.chosen")].reverse()) {
    const [box, edges] = [word, frame].map((element) => element.getBoundingClientRect());
    frame.scrollLeft += Math.min(0, box.left - edges.left) + Math.max(0, box.right - edges.right);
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
}
