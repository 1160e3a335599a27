// Says what is known of the chosen two words: the rule that linked them, and its evidence.

const GRADES = [["sure", "Sure"], ["possible", "Possible"], [null, "No link"]];
const VERDICTS = {
  wrong: "Wrong: the gold does not have this link.",
  missed: "Missed: the gold has this link.",
  unscored: "This link is left out of the scores.",
};

const bothWords = (pair, ends) => [word(pair, 0, ends[0]), " – ", word(pair, 1, ends[1])];

/** Evidence differs by phase, so it is shown by its form: a link, a word, a list, or a value. */
function evidenceValue(pair, value, choose) {
  if (Array.isArray(value)) return value.map((item) => html("div", {}, evidenceValue(pair, item, choose)));
  if (value === null || typeof value !== "object") return isolated(String(value));
  const ends = SIDES.map((side) => value[side]);
  const isWord = ends.map((position, side) => Number.isInteger(position) && position < pair[SIDES[side]].length);
  if (isWord.every(Boolean)) return html("button", { click: () => choose(ends) }, bothWords(pair, ends));
  const side = isWord.indexOf(true);
  if (side >= 0) return word(pair, side, ends[side]);
  const part = ([name, inner]) => html("div", {}, isolated(name), ": ", evidenceValue(pair, inner, choose));
  return Object.entries(value).map(part);
}

function description(rule) {
  const text = corpus.rules.get(rule)?.about ?? REASONS.get(rule);
  return text && html("p", {}, isolated(text.trim().replace(/[ \n]+/g, " ")));
}

function provenance(pair, link, choose) {
  const rule = corpus.rules.get(link.rule);
  const facts = Object.entries({ confidence: link.confidence, ...link.evidence }).filter(([, v]) => v?.length !== 0);
  const fact = ([name, value]) => [
    html("dt", {}, isolated(name.replaceAll("_", " "))),
    html("dd", {}, evidenceValue(pair, value, choose), FIGURES.has(name) && html("small", { class: "quiet" }, FIGURES.get(name))),
  ];
  const when = ["phase: ", isolated(link.phase), link.pass > 0 && `, pass ${link.pass}`, link.final && ", final"];
  const where = rule && [" · ", isolated(`${rule.file}:${rule.line}`)];
  return [
    html("p", {}, phaseIcon(link.phase), html("code", {}, isolated(link.rule))),
    html("p", { class: "quiet" }, when, where),
    description(link.rule),
    html("dl", {}, facts.map(fact)),
  ];
}

function removal(pair, link, choose) {
  const { rule, pass } = link.removed_by;
  return [
    html("p", {}, "Removed by ", html("code", {}, isolated(rule)), pass > 0 && ` in pass ${pass}`, "."),
    description(rule),
    html("p", { class: "quiet" }, "It had been made by:"),
    provenance(pair, link, choose),
  ];
}

function aboutTwoWords(pair, cursor, { choose, grade }) {
  const key = keyOf(...cursor);
  const [link, current] = [pair.links.get(key), goldOf(pair).get(key) ?? null];
  const button = ([value, name]) => html("button", { "aria-pressed": value === current, click: () => grade(value) }, name);
  const verdict = VERDICTS[againstGold(pair).get(key)];
  return [
    html("h3", {}, bothWords(pair, cursor), " ", html("span", { class: "quiet" }, key)),
    html("div", { class: "row" }, html("span", { class: "quiet" }, "Gold"), GRADES.map(button)),
    verdict && html("p", {}, verdict),
    pair.second && html("p", {}, `The second system ${pair.second.has(key) ? "links" : "does not link"} them.`),
    link ? provenance(pair, link, choose) : html("p", { class: "quiet" }, "rulealign does not link these words."),
    !link && pair.removed.has(key) && removal(pair, pair.removed.get(key), choose),
    !link && corpus.whyNot?.(pair, cursor),
  ];
}

function aboutOneWord(pair, [side, position], isAsking, { ask }) {
  const hint = isAsking ? "Click a word opposite. Nothing will change." : "Click a word opposite to link or unlink the two.";
  return [
    html("h3", {}, word(pair, side, position)),
    html("p", { class: "quiet" }, hint),
    html("button", { "aria-pressed": isAsking, click: ask }, corpus.whyNot ? "Why not linked to…" : "Only look at its link to…"),
    corpus.renderings?.(pair, side, position),
  ];
}

/** Of the `actions`, `choose` moves the cursor, `grade` sets the gold under it, and `ask` makes the next word only be looked at. */
function drawInspector({ pair, cursor, armed, isAsking }, actions) {
  const hint = isEmpty(pair)
    ? "A side of this pair is empty, or longer than --max-length, so it has no links."
    : "Click a line or a cell to see why it is there. To link or unlink two words, click one and then the other.";
  let content = html("p", { class: "quiet" }, hint);
  if (armed) content = aboutOneWord(pair, armed, isAsking, actions);
  else if (cursor) content = aboutTwoWords(pair, cursor, actions);
  keepingFocus(byId("inspector"), () => replaceContent(byId("inspector"), content));
  document.querySelector("aside").classList.toggle("open", Boolean(armed || cursor));
}
