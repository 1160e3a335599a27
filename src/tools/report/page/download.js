// Writes the gold as `source<TAB>target<TAB>links`.

const SCOPES = {
  checked: { name: "Checked pairs", test: isChecked },
  judged: { name: about.gold ? "Gold, checked and edited pairs" : "Checked and edited pairs", test: isJudged },
  all: { name: "All pairs", test: () => true },
};

/** A space inside a tag would shift the words after it. */
const unbroken = (token) => token.replace(/[ \t]/g, "\u00a0");
/** A leading space moves no token, and keeps a spreadsheet from seeing a formula or a quotation. */
const cell = (tokens) => tokens.map(unbroken).join(" ").replace(/^(?=[=+\-@"\r\ufeff])/, " ");

function goldRow(pair) {
  // Without the fourth column, a row with an empty side would read as a row of bare links.
  const links = spellLinks(goldOf(pair)) || "\tno links";
  return `${cell(pair.source)}\t${cell(pair.target)}\t${links}\n`;
}

function drawScopes() {
  for (const option of byId("scope").options) {
    const { name, test } = SCOPES[option.value];
    const count = pairs.filter(test).length;
    option.textContent = `${name} (${number(count)})`;
    if (option.selected) byId("download").disabled = count === 0;
  }
}

function downloadGold() {
  const rows = pairs.filter(SCOPES[byId("scope").value].test).map(goldRow);
  const href = URL.createObjectURL(new Blob(rows, { type: "text/tab-separated-values" }));
  html("a", { href, download: "corrected.tsv" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
