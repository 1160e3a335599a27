// Compares links with the gold as it now stands. The scores must be those of `rulealign eval`.

/** Gives a test of whether a link counts, under the report's scoring flags. */
function scoredBy(pair, gold) {
  if (!pair.ignored && !about.annotated_only) return () => true;
  const goldEnds = [...gold.keys()].map(endsOf);
  const annotated = [0, 1].map((side) => new Set(goldEnds.map((ends) => ends[side])));
  const counts = (position, side) =>
    !pair.ignored?.[side].includes(position) && (!about.annotated_only || annotated[side].has(position));
  return (key) => endsOf(key).every(counts);
}

/** A status for each link that `found` or the gold has. */
function againstGold(pair, found = pair.links, gold = goldOf(pair)) {
  const isScored = scoredBy(pair, gold);
  const statuses = new Map();
  for (const key of found.keys()) {
    const grade = gold.get(key);
    statuses.set(key, !isScored(key) ? "unscored" : grade === "sure" ? "right" : (grade ?? "wrong"));
  }
  for (const [key, grade] of gold) {
    if (!found.has(key)) statuses.set(key, !isScored(key) ? "unscored" : grade === "sure" ? "missed" : "optional");
  }
  return statuses;
}

function againstSecond(pair) {
  const second = pair.second ?? pair.links;
  const statuses = new Map([...second.keys()].map((key) => [key, "lacking"]));
  for (const key of pair.links.keys()) statuses.set(key, second.has(key) ? "right" : "extra");
  return statuses;
}

function tally(statuses) {
  const counts = { right: 0, possible: 0, wrong: 0, missed: 0, optional: 0, unscored: 0, extra: 0, lacking: 0 };
  for (const status of statuses.values()) counts[status] += 1;
  return counts;
}

function measures({ right, possible, wrong, missed }) {
  const share = (part, whole) => part / Math.max(whole, 1);
  const [found, sure] = [right + possible + wrong, right + missed];
  return [share(right + possible, found), share(right, sure), 1 - share(2 * right + possible, found + sure)];
}

const tallies = new WeakMap();

/** The aligner's links against the pair's gold. An edit makes a new map, which ends the caching. */
function errorsOf(pair) {
  const gold = goldOf(pair);
  if (tallies.get(pair)?.gold !== gold) tallies.set(pair, { gold, counts: tally(againstGold(pair)) });
  return tallies.get(pair).counts;
}

function disagreements(pair) {
  if (!pair.second) return 0;
  const { extra, lacking } = tally(againstSecond(pair));
  return extra + lacking;
}

/** The ways of drawing a pair: each gives a status for every link to draw. */
const VIEWS = {
  errors: { name: "Differences from gold", statuses: (pair) => againstGold(pair) },
  ...(about.second && { second: { name: "Differences from the second system", statuses: againstSecond } }),
  aligner: {
    name: "The aligner’s links",
    statuses: (pair) => new Map([...pair.links.keys()].map((key) => [key, "right"])),
  },
  gold: {
    name: "The gold alone",
    statuses: (pair) => new Map([...goldOf(pair)].map(([key, grade]) => [key, grade === "sure" ? "right" : grade])),
  },
};
