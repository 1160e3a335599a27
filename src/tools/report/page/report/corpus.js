// A report's pairs, which are all in the page.

for (const pair of data.pairs) pairs.set(pair.line, prepared(pair));

const SCOPES = {
  judged: { name: about.gold ? "Gold, checked and edited pairs" : "Checked and edited pairs", test: isJudged },
  checked: { name: "Checked pairs", test: isChecked },
  all: { name: "All pairs", test: () => true },
};

const hasWrongLink = (pair, rule) =>
  [...againstGold(pair)].some(([key, status]) => status === "wrong" && (!rule || pair.links.get(key).rule === rule));

const KIND_TESTS = {
  all: () => true,
  wrong: (pair, rule) => isJudged(pair) && hasWrongLink(pair, rule),
  missed: (pair) => isJudged(pair) && errorsOf(pair).missed > 0,
  ...(about.second && { differs: (pair) => disagreements(pair) > 0 }),
  unchecked: (pair) => !isChecked(pair),
  checked: isChecked,
  edited: isEdited,
};

/** The order ignores the reader's edits, so that no pair moves while it is being corrected. */
const worstFirst = (() => {
  const errors = (pair) => {
    const { wrong, missed } = tally(againstGold(pair, pair.links, pair.gold));
    return wrong + missed;
  };
  const badness = (pair) => [!isEmpty(pair), pair.gold ? errors(pair) : -1, disagreements(pair), -pair.score];
  const compare = ([a], [b]) => a.map((value, at) => b[at] - value).find(Boolean) ?? 0;
  return data.pairs.map((pair) => [badness(pair), pair]).sort(compare).map(([, pair]) => pair);
})();

/** A search disregards case, accents and vowel marks. */
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

function matchingLines({ search, rule, kind, order }) {
  const wanted = plain(search.trim());
  const hasText = (pair) => {
    if (/^#\d+$/.test(wanted)) return pair.line === Number(wanted.slice(1));
    pair.plainText ??= plain([pair.id ?? "", ...[0, 1].map((side) => tokensOf(pair, side).join(" "))].join("\n"));
    return pair.plainText.includes(wanted);
  };
  const hasRule = (pair) => [...pair.links.values()].some((link) => link.rule === rule);
  const matches = (pair) => (!wanted || hasText(pair)) && (!rule || hasRule(pair)) && KIND_TESTS[kind](pair, rule);
  return (order === "worst" ? worstFirst : data.pairs).filter(matches).map((pair) => pair.line);
}

function scoreOf(name, allCounts) {
  const total = tally(new Map());
  for (const counts of allCounts) for (const status in total) total[status] += counts[status];
  return { name, count: allCounts.length, shares: measures(total) };
}

function ruleRecords() {
  const records = new Map();
  for (const pair of data.pairs) {
    const statuses = isJudged(pair) && errorsOf(pair).wrong > 0 ? againstGold(pair) : null;
    for (const [key, { rule }] of pair.links) {
      if (!records.has(rule)) records.set(rule, { rule, links: 0, wrong: 0 });
      records.get(rule).links += 1;
      records.get(rule).wrong += statuses?.get(key) === "wrong";
    }
  }
  return records.values();
}

function drawScopes() {
  for (const option of byId("scope").options) {
    const { name, test } = SCOPES[option.value];
    const count = data.pairs.filter(test).length;
    option.textContent = `${name} (${number(count)})`;
    if (option.selected) byId("download").disabled = count === 0;
  }
}

const corpus = {
  rules: new Map(Object.entries(about.rules)),
  kinds: Object.keys(KIND_TESTS),
  orders: { worst: "Worst first", corpus: "Corpus order" },

  start() {
    const scopes = Object.keys(SCOPES).map((value) => html("option", { value }));
    const save = () => download(data.pairs.filter(SCOPES[byId("scope").value].test), "corrected.tsv");
    replaceContent(
      byId("actions"),
      html("select", { id: "scope", "aria-label": "Which pairs to download", change: drawScopes }, scopes),
      html("button", { id: "download", click: save }, "Download gold"),
    );
    adoptVersion1();
    loadEdits();
    addEventListener("storage", ({ key }) => {
      loadEdits(key);
      drawAll();
    });
  },

  list: matchingLines,
  load() {},

  keep(pair, before, after) {
    store(pair, merged(pair, editFrom(pair, entryOf(pair)), before, after));
    loadEdits(PAIR_PREFIX + pair.key);
  },

  isUnsaved: (pair) => unstored.has(pair.key),
  hasUnsaved: () => unstored.size > 0,

  scores() {
    const judged = data.pairs.filter(isJudged);
    const second = judged.filter((pair) => pair.second).map((pair) => tally(againstGold(pair, pair.second)));
    return [scoreOf("rulealign", judged.map(errorsOf)), scoreOf("second system", second)];
  },

  records: ruleRecords,
  drawStatus: drawScopes,
  fail: (error) => reportError(error),
};
