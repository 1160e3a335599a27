// How a link looks: a colour and a shape for its phase, and a badge for its status.

/** Mostly from Okabe and Ito's palette. Six colours and seven shapes make 42 different pairings. */
const COLOURS = ["#0072b2", "#d98b00", "#009e73", "#cc79a7", "#56b4e9", "#7a5c3e"];
const SHAPES = [
  "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
  "M0-6.5L6.5 0 0 6.5-6.5 0z",
  "M-4.5-4.5h9v9h-9z",
  "M0-6L6 5H-6z",
  "M0 6L6-5H-6z",
  "M0-7L2-2 7-2 3 1.5 4.5 6.5 0 3.5-4.5 6.5-3 1.5-7-2-2-2z",
  "M-6-5L0-1.5 6-5V5L0 1.5-6 5z",
];

const STATUSES = {
  wrong: { badge: "×", name: "wrong" },
  missed: { badge: "+", name: "missed" },
  possible: { badge: "?", name: "possible (?)" },
  optional: { badge: "?", name: "possible, not made" },
  unscored: { name: "not scored" },
  extra: { badge: "1", name: "only rulealign" },
  lacking: { badge: "2", name: "only the second system" },
};

/** The usual phases come first, so that they look the same on every page. */
const phases = ["content", "attach", "scorer"];

function numberOf(phase) {
  if (!phases.includes(phase)) phases.push(phase);
  return phases.indexOf(phase);
}

const colourOf = (phase) => COLOURS[numberOf(phase) % COLOURS.length];

function shape(phase, x, y, scale = 1) {
  const d = SHAPES[numberOf(phase) % SHAPES.length];
  return svg("path", { class: "shape", d, color: colourOf(phase), transform: `translate(${x} ${y}) scale(${scale})` });
}

/** A gold may have whole blocks of possible links. As lines they are only dotted, or they would hide the errors. */
const hasLineBadge = (status) => (STATUSES[status]?.badge ?? "?") !== "?";

function badge(status, x, y, scale = 1) {
  const sign = STATUSES[status]?.badge;
  const place = { class: "badge", transform: `translate(${x} ${y}) scale(${scale})` };
  return sign && svg("g", place, svg("circle", { r: 7.5 }), svg("text", {}, sign));
}

/** The group that holds a link's drawing. Links of other rules than `rule` recede. */
function linkGroup({ pair, rule }, key, status, ...children) {
  const link = pair.links.get(key);
  const faded = rule && link?.rule !== rule ? " faded" : "";
  const group = svg("g", { class: `link ${status}${faded}`, "data-link": key }, ...children);
  if (link) group.style.color = colourOf(link.phase);
  return group;
}

/** The links that were made and then removed for good. */
const removedLinks = (pair) => [...pair.removed.keys()].filter((key) => !pair.links.has(key));

/** A ring that is struck through. It shows around the badge of a missed link. */
function removedMark(x, y, scale) {
  const d = "M-10 0a10 10 0 1 0 20 0a10 10 0 1 0-20 0M-7 7L7-7";
  return svg("path", { class: "removed", d, transform: `translate(${x} ${y}) scale(${scale})` });
}

const phaseIcon = (phase) => svg("svg", { width: 14, height: 14 }, shape(phase, 7, 7));

function drawLegend({ pair, statuses }) {
  const drawn = new Set([...statuses.keys()].flatMap((key) => pair.links.get(key)?.phase ?? []));
  const counts = tally(statuses);
  const sample = (status) => {
    const stroke = svg("path", { class: "stroke", d: "M0 8H40" });
    return svg("svg", { width: 40, height: 16 }, svg("g", { class: `link ${status}` }, stroke, hasLineBadge(status) && badge(status, 20, 8)));
  };
  replaceContent(
    byId("legend"),
    byId("view").value === "second" && !pair.second && html("b", {}, "The second system’s file ends before this pair."),
    [...drawn].sort((a, b) => numberOf(a) - numberOf(b)).map((phase) => html("span", {}, phaseIcon(phase), isolated(phase))),
    Object.entries(STATUSES).map(([status, { name }]) => counts[status] > 0 && html("span", {}, sample(status), name)),
    removedLinks(pair).length > 0 &&
      html("span", {}, svg("svg", { width: 16, height: 16 }, removedMark(8, 8, 0.7)), "removed, in the matrix"),
  );
}
