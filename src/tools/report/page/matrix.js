// Draws a pair as a grid: a row for each source word, a column for each target word.
// Only links have elements, so that a long pair stays quick.

/** In pixels. Cells shrink until the grid is in view as a whole, but no further than can be read. */
const [SMALLEST_CELL, LARGEST_CELL] = [11, 24];
/** What the rest of the page, the headings and the padding take of the height and of the width. */
const MARGINS = [290, 190];
let cellSize = LARGEST_CELL;

function fitMatrix(pair) {
  const room = [innerHeight, byId("matrix").offsetWidth];
  const sizes = SIDES.map((side, axis) => Math.floor((room[axis] - MARGINS[axis]) / pair[side].length));
  cellSize = Math.max(SMALLEST_CELL, Math.min(LARGEST_CELL, ...sizes));
}

function drawMatrix(scene) {
  const { pair, statuses } = scene;
  fitMatrix(pair);
  const scale = cellSize / LARGEST_CELL;
  const centre = (key) => endsOf(key).map((position) => cellSize * (position + 0.5));
  const [height, width] = SIDES.map((side) => cellSize * pair[side].length);
  const labels = (side) =>
    pair[SIDES[side]].map((token, position) =>
      html("div", { class: "label", title: `${position}: ${visible(token)}` }, word(pair, side, position)),
    );
  const ruling = [
    ...pair.source.map((_, row) => `M0 ${cellSize * row + 0.5}H${width}`),
    ...pair.target.map((_, column) => `M${cellSize * column + 0.5} 0V${height}`),
  ];
  const draw = ([key, status]) => {
    const [y, x] = centre(key);
    const link = pair.links.get(key);
    const ground = svg("rect", { class: "ground", x: x - cellSize / 2, y: y - cellSize / 2, width: cellSize, height: cellSize });
    const marks = link
      ? [shape(link.phase, x, y, 1.3 * scale), badge(status, x + 6 * scale, y - 6 * scale, 0.8 * scale)]
      : [badge(status, x, y, scale) ?? svg("circle", { class: "shape", cx: x, cy: y, r: 4 * scale })];
    return linkGroup(scene, key, status, ground, marks);
  };
  const cells = svg(
    "svg",
    { class: "cells", width, height },
    svg("rect", { class: "guide", width, height: cellSize }),
    svg("rect", { class: "guide", width: cellSize, height }),
    svg("path", { class: "ruling", d: ruling.join("") }),
    spanFrames(pair, cellSize),
    removedLinks(pair).map((key) => removedMark(...centre(key).reverse(), scale)),
    [...statuses].map(draw),
    svg("rect", { class: "cursor", width: cellSize, height: cellSize }),
  );
  const headings = [html("div", { class: "heads" }, labels(1)), html("div", { class: "rows" }, labels(0))];
  replaceContent(byId("matrix"), html("div", { class: "grid", style: `--cell: ${cellSize}px` }, headings, cells));
}

function markMatrix(cursor) {
  const [row, column, cell] = byId("matrix").querySelectorAll(".guide, .cursor");
  const [y, x] = (cursor ?? [0, 0]).map((position) => cellSize * position);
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
  const index = (offset, size) => Math.floor(Math.max(0, Math.min(offset, size - 1)) / cellSize);
  return box ? [index(clientY - box.top, box.height), index(clientX - box.left, box.width)] : null;
}
