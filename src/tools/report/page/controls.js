// Ties the mouse and the keys to the editor, and starts the page.

const on = (id, event, listener) => byId(id).addEventListener(event, listener);
const gradeFor = (event) => (event.shiftKey ? "possible" : "sure");

const LETTER_KEYS = new Map(Object.entries({
  j: () => step(1),
  k: () => step(-1),
  l: nextLink,
  s: () => grade("sure"),
  p: () => grade("possible"),
  x: () => grade(null),
  u: undoLast,
}));
/** These keys act on the links, unless a control has the focus. */
const BOARD_KEYS = new Map(Object.entries({
  ArrowUp: () => moveCursor(-1, 0),
  ArrowDown: () => moveCursor(1, 0),
  ArrowLeft: () => moveCursor(0, -1),
  ArrowRight: () => moveCursor(0, 1),
  " ": (event) => toggle(gradeFor(event)),
  Delete: () => grade(null),
  Backspace: () => grade(null),
  Escape: () => choose(null),
  Enter: (event) => event.repeat || accept(),
}));

function actionFor({ key, code, target, ctrlKey, metaKey, altKey, shiftKey }) {
  if (!state.pair || altKey || target.matches("select, input[type=search]")) return null;
  // On an Arabic or Russian layout, the key's place stands in for its letter.
  const letter = (/^[a-z]$/i.test(key) ? key : code.replace(/^Key/, "")).toLowerCase();
  if (ctrlKey || metaKey) return letter === "z" && !shiftKey ? undoLast : null;
  return LETTER_KEYS.get(letter) ?? (target.matches("button, input, summary") ? null : BOARD_KEYS.get(key));
}

document.addEventListener("keydown", (event) => {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action(event);
});

// After a click, Space and Enter belong to the links again, not to the button.
document.addEventListener("click", ({ target, detail }) => {
  if (detail > 0 && target.closest("button, label, summary")) byId("board").focus({ preventScroll: true });
});

on("lines", "click", (event) => {
  const [word, link] = [".word", ".link"].map((kind) => event.target.closest(kind)?.dataset);
  if (word) pickWord(Number(word.side), Number(word.position), gradeFor(event));
  else choose(link ? endsOf(link.link) : null);
});
on("matrix", "click", (event) => {
  const cell = cellAt(event);
  if (cell && String(cell) === String(state.cursor)) toggle(gradeFor(event));
  else choose(cell);
  revealWords();
});
on("lines", "mouseover", ({ target }) => spotlight(target.closest(".word")));
on("lines", "mouseleave", () => spotlight(null));
on("list", "click", ({ target }) => {
  const line = target.closest("button")?.dataset.line;
  if (line) openPair(pairs[line - 1]);
});

on("previous", "click", () => step(-1));
on("next", "click", () => step(1));
on("page-back", "click", () => turnPage(-1));
on("page-on", "click", () => turnPage(1));
on("accept", "click", accept);
on("undo", "click", undoLast);
on("reset", "click", () => change({ links: startingGold(state.pair) }));
on("checked", "change", ({ target }) => change({ checked: target.checked }));
on("scope", "change", drawScopes);
on("download", "click", downloadGold);
on("rule", "focus", drawRuleChoice);
on("search", "keydown", ({ key, isComposing }) => key === "Enter" && !isComposing && byId("board").focus());
on("kind", "input", ({ target }) => {
  byId("view").value = KINDS[target.value].view ?? byId("view").value;
});
for (const id of ["search", "rule", "kind", "order"]) on(id, "input", () => applyFilters());
for (const id of ["view", "show-tree", "one-way"]) on(id, "change", drawPair);

const pairInAddress = () => pairs[location.hash.slice(1) - 1];
addEventListener("hashchange", () => pairInAddress() && openPair(pairInAddress()));
addEventListener("resize", drawPair);
addEventListener("beforeunload", (event) => hasUnsavedEdits && event.preventDefault());
addEventListener("storage", ({ key }) => {
  if (!key?.startsWith(OWN_PREFIX)) return;
  loadEdits();
  drawAll();
});

/** A report made again with other rules starts clean, but the work on the last one is not lost. */
function offerEditsFromElsewhere() {
  const entries = edits.size === 0 ? editsElsewhere() : [];
  if (entries.length === 0) return;
  const copy = () => {
    for (const [pair, links, checked] of entries) if (!edits.has(pair)) edit(pair, { links, checked });
    byId("elsewhere").remove();
    drawAll();
  };
  const text = `You worked on ${counted(entries.length, "pair")} in another report on these sentences. `;
  notice("elsewhere", text, html("button", { click: copy }, "Copy that work here"));
}

/** The reader's display settings are shared by all reports. */
function rememberSwitch(id) {
  const key = `rulealign/1/display/${id}`;
  try {
    const storage = localStorage;
    byId(id).checked = JSON.parse(storage.getItem(key)) ?? byId(id).checked;
    on(id, "change", ({ target }) => storage.setItem(key, target.checked));
  } catch {
    // Without storage the defaults serve.
  }
}

const options = (choices) => Object.entries(choices).map(([value, { name }]) => html("option", { value }, name));
replaceContent(byId("kind"), options(KINDS));
replaceContent(byId("view"), options(VIEWS));
if (about.second && !about.gold) byId("view").value = "second";
byId("show-tree").parentElement.hidden = !pairs.some((pair) => pair.tree);
byId("one-way").parentElement.hidden = directions[0] === directions[1];
["show-tree", "one-way"].forEach(rememberSwitch);
drawTitle();
drawRuleChoice();
drawScores();
drawScopes();
offerEditsFromElsewhere();
applyFilters(pairInAddress());
