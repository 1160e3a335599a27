// Shows projected labels: on the words of both sentences, and as frames in the matrix.

const HUES = [210, 28, 140, 285, 0, 180, 55, 325];
const labelNames = [...new Set((data.pairs ?? []).flatMap((pair) => pair.labels?.spans.map((span) => span.label) ?? []))];
const hueOf = (span) => `--hue: ${HUES[labelNames.indexOf(span.label) % HUES.length]}`;

/** A sentence whose spans are marked. One that crosses another is drawn in two parts. */
function labelledSentence(pair, side) {
  const name = SIDES[side];
  const longestFirst = (a, b) => a[name][0] - b[name][0] || b[name][1] - a[name][1];
  const spans = (pair.labels?.spans ?? []).filter((span) => span[name]).sort(longestFirst);
  const draw = (from, to, rest) => {
    const parts = [];
    for (let at = from; at < to; ) {
      const span = rest.find((candidate) => candidate[name][0] <= at && at < candidate[name][1]);
      const end = span ? Math.min(to, span[name][1]) : at + 1;
      const inner = span && draw(at, end, rest.filter((other) => other !== span));
      parts.push(at > from && " ", span ? spanMark(span, side, inner) : inText(pair[name][at]));
      at = end;
    }
    return parts;
  };
  return draw(0, pair[name].length, spans);
}

function spanMark(span, side, words) {
  const note = !span.target ? " · no place" : side === 1 ? ` ${span.confidence.toFixed(2)}` : "";
  const attributes = { class: span.target ? "span" : "span unplaced", style: hueOf(span) };
  return html("mark", attributes, words, html("small", { dir: "ltr" }, isolated(span.label), note));
}

/** `size` is that of a cell. */
function spanFrames(pair, size) {
  const frame = (span) => {
    const [[y, height], [x, width]] = SIDES.map((side) => [span[side][0], span[side][1] - span[side][0]].map((at) => size * at));
    return svg("rect", { class: "span-frame", style: hueOf(span), x, y, width, height });
  };
  return (pair.labels?.spans ?? []).filter((span) => span.target).map(frame);
}
