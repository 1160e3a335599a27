// What holds for the whole corpus: its title, its scores, and each rule's record.

function drawTitle() {
  document.title = `${visible(about.title)} · rulealign`;
  replaceContent(byId("title"), isolated(about.title));
  const facts = [
    about.languages.map(visible).join("–"),
    counted(about.count ?? pairs.size, "pair"),
    about.gold && ["gold: ", isolated(about.gold)],
    about.second && ["second system: ", isolated(about.second)],
    about.ignore_punctuation && "punctuation not scored",
    about.annotated_only && "only annotated words scored",
  ];
  replaceContent(byId("subtitle"), facts.filter(Boolean).map((fact, at) => html("span", {}, at > 0 && " · ", fact)));
  if (about.cut) {
    notice("cut", `This page holds only the first ${counted(pairs.size, "pair")} of the corpus. Raise --max-pairs for more.`);
  }
}

function drawScores() {
  const row = ({ name, count, shares }) =>
    html("tr", {}, html("th", {}, `${name}, on ${counted(count, "pair")}`), shares.map((share) => html("td", {}, (100 * share).toFixed(1))));
  const rows = corpus.scores().filter(({ count }) => count > 0).map(row);
  const head = html("tr", {}, ["", "precision", "recall", "AER"].map((name) => html("th", {}, name)));
  replaceContent(byId("scores"), rows.length > 0 && html("table", {}, head, rows));
}

/** The rules that made most wrong links come first. */
function drawRuleChoice() {
  const option = ({ rule, links, wrong }) =>
    html("option", { value: rule }, `${visible(rule)} (${counted(links, "link")}${wrong ? `, ${number(wrong)} wrong` : ""})`);
  const [menu, records] = [byId("rule"), [...corpus.records()]];
  const chosen = menu.value;
  if (chosen && !records.some(({ rule }) => rule === chosen)) records.push({ rule: chosen, links: 0, wrong: 0 });
  records.sort((a, b) => b.wrong - a.wrong || b.links - a.links);
  const options = [html("option", { value: "" }, "All rules"), ...records.map(option)];
  // An open menu would close if it were drawn again.
  if (options.map((each) => each.textContent).join("") === menu.textContent) return;
  replaceContent(menu, options);
  menu.value = chosen;
}
