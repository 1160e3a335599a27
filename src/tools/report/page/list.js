// Filters and orders the pairs, and lists them a page at a time.

const PAGE = 50;

const hasWrongLink = (pair, rule) =>
  [...againstGold(pair)].some(([key, status]) => status === "wrong" && (!rule || pair.links.get(key).rule === rule));

/** `view` is the drawing in which such a pair shows what it was chosen for. */
const KINDS = {
  all: { name: "All pairs", test: () => true },
  wrong: { name: "Wrong links", view: "errors", test: (pair, rule) => isJudged(pair) && hasWrongLink(pair, rule) },
  missed: { name: "Missed links", view: "errors", test: (pair) => isJudged(pair) && errorsOf(pair).missed > 0 },
  ...(about.second && { differs: { name: "Systems differ", view: "second", test: (pair) => disagreements(pair) > 0 } }),
  unchecked: { name: "Not checked", test: (pair) => !isChecked(pair) },
  checked: { name: "Checked", test: isChecked },
  edited: { name: "Edited", test: isEdited },
};

/** The order ignores the reader's edits, so that no pair moves while it is being corrected. */
const worstFirst = (() => {
  const errors = (pair) => {
    const { wrong, missed } = tally(againstGold(pair, pair.links, pair.gold));
    return wrong + missed;
  };
  const badness = (pair) => [!isEmpty(pair), pair.gold ? errors(pair) : -1, disagreements(pair), -pair.score];
  const compare = ([a], [b]) => a.map((value, at) => b[at] - value).find(Boolean) ?? 0;
  return pairs.map((pair) => [badness(pair), pair]).sort(compare).map(([, pair]) => pair);
})();

/** A search disregards case, accents and vowel marks. */
const plain = (text) => text.normalize("NFKD").replace(/\p{Mn}/gu, "").toLowerCase();

function matchingPairs({ search, rule, kind, order }) {
  const wanted = plain(search.trim());
  const hasText = (pair) => {
    if (/^#\d+$/.test(wanted)) return pair.line === Number(wanted.slice(1));
    pair.plainText ??= plain([pair.id ?? "", ...SIDES.map((side) => pair[side].join(" "))].join("\n"));
    return pair.plainText.includes(wanted);
  };
  const hasRule = (pair) => [...pair.links.values()].some((link) => link.rule === rule);
  const matches = (pair) => (!wanted || hasText(pair)) && (!rule || hasRule(pair)) && KINDS[kind].test(pair, rule);
  return (order === "worst" ? worstFirst : pairs).filter(matches);
}

function verdictOf(pair) {
  if (isEmpty(pair)) return "no links";
  if (!isJudged(pair)) return pair.second ? counted(disagreements(pair), "difference") : `score ${pair.score.toFixed(2)}`;
  const { wrong, missed } = errorsOf(pair);
  return [wrong && `${wrong} wrong`, missed && `${missed} missed`].filter(Boolean).join(", ") || "no errors";
}

function drawList(listed, current) {
  const first = PAGE * Math.floor(Math.max(0, listed.indexOf(current)) / PAGE);
  const shown = listed.slice(first, first + PAGE);
  const item = (pair) => {
    const state = isChecked(pair) ? " ✓ checked" : isEdited(pair) ? " · edited" : "";
    const facts = html("span", { class: "quiet" }, html("span", {}, `${pair.id ? visible(pair.id) : pair.line}${state}`), verdictOf(pair));
    const text = html("span", { class: "text", ...writing(0) }, sentence(pair, 0));
    const attributes = { "data-line": pair.line, "aria-current": pair === current, tabindex: -1 };
    return html("li", {}, html("button", attributes, facts, text));
  };
  const list = byId("list");
  replaceContent(list, shown.map(item));
  const [box, frame] = [list.querySelector("[aria-current=true]") ?? list, list].map((e) => e.getBoundingClientRect());
  list.scrollTop += Math.min(0, box.top - frame.top) + Math.max(0, box.bottom - frame.bottom);

  const range = listed.length > PAGE ? `${number(first + 1)}–${number(first + shown.length)} of ` : "";
  byId("count").textContent = range + counted(listed.length, "pair");
  byId("page-back").disabled = first === 0;
  byId("page-on").disabled = first + PAGE >= listed.length;
}
