// Draws a dependency tree as arcs beside a column of words.

const [ARC_STEP, TREE_WIDTH] = [12, 96];

/** Each arc is one level above the highest that it spans. */
function arcsOf(tree) {
  const arcs = tree.flatMap(([, head], child) => (head === null ? [] : [{ head, child }]));
  const span = (arc) => Math.abs(arc.head - arc.child);
  const gapLevels = new Array(tree.length).fill(0);
  for (const arc of arcs.sort((a, b) => span(a) - span(b))) {
    const gaps = [Math.min(arc.head, arc.child), Math.max(arc.head, arc.child)];
    arc.level = 1 + Math.max(...gapLevels.slice(...gaps));
    gapLevels.fill(arc.level, ...gaps);
  }
  return arcs;
}

/** `centres` are the words' vertical positions. */
function drawTree(canvas, tree, centres, isOnLeft) {
  const arcs = arcsOf(tree);
  const levels = Math.max(1, ...arcs.map((arc) => arc.level));
  const step = Math.min(ARC_STEP, (TREE_WIDTH - 8) / levels);
  const width = step * levels + 8;
  const x = (depth) => (isOnLeft ? width - depth : depth);
  const draw = ({ head, child, level }) => {
    const [to, far] = [centres[child], 6 + step * level];
    const way = Math.sign(to - centres[head]);
    const from = centres[head] + 4 * way;
    const corners = `Q${x(far)} ${from} ${x(far)} ${from + 5 * way}V${to - 5 * way}Q${x(far)} ${to} ${x(far - 5)} ${to}`;
    return svg(
      "g",
      { class: "arc" },
      svg("path", { d: `M${x(0)} ${from}H${x(far - 5)}${corners}H${x(0)}` }),
      svg("path", { class: "tip", d: `M${x(0)} ${to}L${x(6)} ${to - 3}V${to + 3}z` }),
    );
  };
  canvas.setAttribute("width", width);
  replaceContent(canvas, arcs.map(draw));
}
