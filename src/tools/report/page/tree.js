// Draws a dependency tree as arcs over or under a row of words.

const ARC_STEP = 16;

/** Each arc is one level above the highest that it spans. */
function arcsOf(tree) {
  const arcs = tree.flatMap(([, head, relation], child) => (head === null ? [] : [{ head, child, relation }]));
  const span = (arc) => Math.abs(arc.head - arc.child);
  const gapLevels = new Array(tree.length).fill(0);
  for (const arc of arcs.sort((a, b) => span(a) - span(b))) {
    const gaps = [Math.min(arc.head, arc.child), Math.max(arc.head, arc.child)];
    arc.level = 1 + Math.max(...gapLevels.slice(...gaps));
    gapLevels.fill(arc.level, ...gaps);
  }
  return arcs;
}

/** `centres` are the words' horizontal positions. */
function drawTree(canvas, tree, centres, isAbove) {
  const arcs = arcsOf(tree);
  const height = ARC_STEP * Math.max(0, ...arcs.map((arc) => arc.level)) + 10;
  const y = (rise) => (isAbove ? height - rise : rise);
  const draw = ({ head, child, relation, level }) => {
    const [to, top] = [centres[child], ARC_STEP * level];
    const way = Math.sign(to - centres[head]);
    const from = centres[head] + 5 * way;
    const corners = `Q${from} ${y(top)} ${from + 7 * way} ${y(top)}H${to - 7 * way}Q${to} ${y(top)} ${to} ${y(top - 7)}`;
    return svg(
      "g",
      { class: "arc" },
      svg("path", { d: `M${from} ${y(0)}V${y(top - 7)}${corners}V${y(0)}` }),
      svg("path", { class: "tip", d: `M${to} ${y(0)}L${to - 3} ${y(6)}H${to + 3}z` }),
      svg("text", { x: (from + to) / 2, y: y(top) }, relation),
    );
  };
  canvas.setAttribute("height", height);
  replaceContent(canvas, arcs.map(draw));
}
