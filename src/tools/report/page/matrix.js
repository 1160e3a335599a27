// Draws a pair as a grid: a row for each source word, a column for each target word.
// Only links have elements, so that a long pair stays quick.

const CELL = 24;

function drawMatrix(scene) {
  const { pair, statuses } = scene;
  const [height, width] = SIDES.map((side) => CELL * pair[side].length);
  const labels = (side) =>
    pair[SIDES[side]].map((token, position) =>
      html("div", { class: "label", title: `${position}: ${visible(token)}` }, word(pair, side, position)),
    );
  const ruling = [
    ...pair.source.map((_, row) => `M0 ${CELL * row + 0.5}H${width}`),
    ...pair.target.map((_, column) => `M${CELL * column + 0.5} 0V${height}`),
  ];
  const draw = ([key, status]) => {
    const [y, x] = endsOf(key).map((position) => CELL * (position + 0.5));
    const link = pair.links.get(key);
    const ground = svg("rect", { class: "ground", x: x - CELL / 2, y: y - CELL / 2, width: CELL, height: CELL });
    const marks = link
      ? [shape(link.phase, x, y, 1.3), badge(status, x + 6, y - 6, 0.8)]
      : [badge(status, x, y) ?? svg("circle", { class: "shape", cx: x, cy: y, r: 4 })];
    return linkGroup(scene, key, status, ground, marks);
  };
  const cells = svg(
    "svg",
    { class: "cells", width, height },
    svg("rect", { class: "guide", width, height: CELL }),
    svg("rect", { class: "guide", width: CELL, height }),
    svg("path", { class: "ruling", d: ruling.join("") }),
    [...statuses].map(draw),
    svg("rect", { class: "cursor", width: CELL, height: CELL }),
  );
  const headings = [html("div", { class: "heads" }, labels(1)), html("div", { class: "rows" }, labels(0))];
  replaceContent(byId("matrix"), html("div", { class: "grid", style: `--cell: ${CELL}px` }, headings, cells));
}

function markMatrix(cursor) {
  const [row, column, cell] = byId("matrix").querySelectorAll(".guide, .cursor");
  const [y, x] = (cursor ?? [0, 0]).map((position) => CELL * position);
  const visibility = cursor ? "visible" : "hidden";
  fill(row, { y, visibility }, []);
  fill(column, { x, visibility }, []);
  fill(cell, { x, y, visibility }, []);
  [".rows", ".heads"].forEach((labels, side) => {
    const all = [...byId("matrix").querySelector(labels).children];
    all.forEach((label, position) => label.classList.toggle("chosen", cursor?.[side] === position));
  });
}

/** The source and target position under the pointer, or null. */
function cellAt({ clientX, clientY, target }) {
  const box = target.closest(".cells")?.getBoundingClientRect();
  const index = (offset, size) => Math.floor(Math.max(0, Math.min(offset, size - 1)) / CELL);
  return box ? [index(clientY - box.top, box.height), index(clientX - box.left, box.width)] : null;
}
