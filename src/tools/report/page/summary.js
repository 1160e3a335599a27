// What holds for the whole report: its title, its scores, and each rule's record.

function drawTitle() {
  document.title = `${visible(about.title)} · rulealign`;
  replaceContent(byId("title"), isolated(about.title));
  const facts = [
    about.languages.map(visible).join("–"),
    counted(pairs.length, "pair"),
    about.gold && ["gold: ", isolated(about.gold)],
    about.second && ["second system: ", isolated(about.second)],
    about.ignore_punctuation && "punctuation not scored",
    about.annotated_only && "only annotated words scored",
  ];
  replaceContent(byId("subtitle"), facts.filter(Boolean).map((fact, at) => html("span", {}, at > 0 && " · ", fact)));
  if (about.cut) {
    notice("cut", `This page holds only the first ${counted(pairs.length, "pair")} of the corpus. Raise --max-pairs for more.`);
  }
}

function scoreRow(name, allCounts) {
  const total = tally(new Map());
  for (const counts of allCounts) for (const status in total) total[status] += counts[status];
  const cells = measures(total).map((share) => html("td", {}, (100 * share).toFixed(1)));
  return allCounts.length > 0 && html("tr", {}, html("th", {}, `${name}, on ${counted(allCounts.length, "pair")}`), cells);
}

function drawScores() {
  const judged = pairs.filter(isJudged);
  const second = judged.filter((pair) => pair.second).map((pair) => tally(againstGold(pair, pair.second)));
  const head = html("tr", {}, ["", "precision", "recall", "AER"].map((name) => html("th", {}, name)));
  const rows = [scoreRow("rulealign", judged.map(errorsOf)), scoreRow("second system", second)];
  replaceContent(byId("scores"), judged.length > 0 && html("table", {}, head, rows));
}

/** The rules that made most wrong links come first. */
function drawRuleChoice() {
  const records = new Map();
  for (const pair of pairs) {
    const statuses = isJudged(pair) ? againstGold(pair) : null;
    for (const [key, { rule }] of pair.links) {
      if (!records.has(rule)) records.set(rule, { rule, links: 0, wrong: 0 });
      records.get(rule).links += 1;
      records.get(rule).wrong += statuses?.get(key) === "wrong";
    }
  }
  const option = ({ rule, links, wrong }) =>
    html("option", { value: rule }, `${visible(rule)} (${counted(links, "link")}${wrong ? `, ${number(wrong)} wrong` : ""})`);
  const sorted = [...records.values()].sort((a, b) => b.wrong - a.wrong || b.links - a.links);
  const chosen = byId("rule").value;
  replaceContent(byId("rule"), html("option", { value: "" }, "All rules"), sorted.map(option));
  byId("rule").value = chosen;
}
