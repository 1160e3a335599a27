// Writes pairs as a file of corrections, which is gold too.

/** A space inside a tag would shift the words after it. */
const unbroken = (token) => token.replace(/[ \t\r\n]/g, "\u00a0");
/** A leading space moves no token, and keeps a spreadsheet from seeing a formula or a quotation. */
const cell = (tokens) => tokens.map(unbroken).join(" ").replace(/^(?=[=+\-@"\ufeff])/, " ");

function goldRow(pair) {
  const status = isEdited(pair) || !isJudged(pair) ? "edited" : "checked";
  const id = pair.id ? [visible(pair.id).replace(/^(?='*[=+\-@"])/, "'")] : [];
  return `${[cell(tokensOf(pair, 0)), cell(tokensOf(pair, 1)), spellLinks(goldOf(pair)), status, ...id].join("\t")}\n`;
}

function download(chosen, name) {
  const href = URL.createObjectURL(new Blob(chosen.map(goldRow), { type: "text/tab-separated-values" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
