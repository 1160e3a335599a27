// Ties the mouse and the keys to the editor, and starts the page.

const on = (id, type, listener) => byId(id).addEventListener(type, listener);
/** For a listener that acts on the pairs. */
const onAct = (id, type, action) => on(id, type, (event) => act(() => action(event)));
const gradeFor = (event) => (event.shiftKey ? "possible" : "sure");
const focusBoard = () => byId("board").focus({ preventScroll: true });

const LETTER_KEYS = new Map(Object.entries({
  j: () => step(1),
  k: () => step(-1),
  l: nextLink,
  s: () => grade("sure"),
  p: () => grade("possible"),
  x: () => grade(null),
  u: undoLast,
  w: ask,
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
  Enter: (event, line) => event.repeat || accept(line),
}));

function actionFor({ key, code, target, ctrlKey, metaKey, altKey, shiftKey }) {
  if (!state.pair || altKey || target.matches("input[type=search]")) return null;
  // On an Arabic or Russian layout, the key's place stands in for its letter.
  const letter = (/^[a-z]$/i.test(key) ? key : code.replace(/^Key/, "")).toLowerCase();
  if (ctrlKey || metaKey) return letter === "z" && !shiftKey ? undoLast : null;
  if (!target.matches("button, input, select, summary")) return LETTER_KEYS.get(letter) ?? BOARD_KEYS.get(key);
  const action = key === "Escape" ? focusBoard : LETTER_KEYS.get(letter);
  return action && (() => (focusBoard(), action()));
}

/** Whether the reader is going through a closed menu with the arrow keys. */
let isSteppingInMenu = false;

document.addEventListener("keydown", (event) => {
  isSteppingInMenu = event.key.startsWith("Arrow") && event.target.matches("select");
  const [action, line] = [actionFor(event), state.pair?.line];
  if (!action) return;
  event.preventDefault();
  act(() => state.pair && action(event, line));
});
document.addEventListener("keyup", () => {
  isSteppingInMenu = false;
});

// After a click or a choice from a menu, the keys belong to the links again.
document.addEventListener("click", ({ target, detail }) => detail > 0 && target.closest("button, label, summary") && focusBoard());
document.addEventListener("change", ({ target }) => target.matches("select") && !isSteppingInMenu && act(focusBoard));

on("lines", "click", (event) => {
  const [word, key] = [event.target.closest(".word")?.dataset, linkAt(event)];
  if (word) pickWord(Number(word.side), Number(word.position), !event.altKey && gradeFor(event));
  else choose(key && endsOf(key));
});
on("matrix", "click", (event) => {
  const cell = cellAt(event);
  if (cell && String(cell) === String(state.cursor)) toggle(gradeFor(event));
  else choose(cell);
});
on("lines", "mouseover", ({ target }) => spotlight(target.closest(".word")));
on("lines", "mouseleave", () => spotlight(null));
on("close", "click", () => choose(null));
on("list", "click", ({ target }) => {
  const line = Number(target.closest("button")?.dataset.line);
  if (line) act(() => openPair(line));
});

onAct("previous", "click", () => step(-1));
onAct("next", "click", () => step(1));
onAct("page-back", "click", () => turnPage(-1));
onAct("page-on", "click", () => turnPage(1));
onAct("undo", "click", undoLast);
on("reset", "click", reset);
on("checked", "change", ({ target }) => change({ checked: target.checked }));
// The second click of a double one would check a pair that has not been seen.
on("accept", "click", ({ detail }) => {
  const line = state.pair.line;
  if (detail <= 1) act(() => accept(line));
});
on("search", "keydown", ({ key, isComposing }) => key === "Enter" && !isComposing && focusBoard());
on("kind", "input", ({ target }) => {
  byId("view").value = KINDS[target.value].view ?? byId("view").value;
});
onAct("term", "click", () => {
  termFilter = null;
  return applyFilters(state.pair?.line);
});

let filterChanges = 0;
for (const id of FILTERS) {
  on(id, "input", () => {
    // Of several keystrokes in a row, only the last needs an answer.
    const change = ++filterChanges;
    act(() => change === filterChanges && applyFilters());
  });
}
for (const id of ["view", "show-tree"]) on(id, "change", drawPair);

addEventListener("hashchange", () => act(() => applyFilters(readAddress())));
addEventListener("resize", drawPair);
addEventListener("beforeunload", (event) => corpus.hasUnsaved() && event.preventDefault());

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

const options = (choices) => choices.map(([value, name]) => html("option", { value }, name));
replaceContent(byId("kind"), options(corpus.kinds.map((kind) => [kind, KINDS[kind].name])));
replaceContent(byId("order"), options(Object.entries(corpus.orders)));
replaceContent(byId("view"), options(Object.entries(VIEWS).map(([view, { name }]) => [view, name])));
if (about.second && !about.gold) byId("view").value = "second";
rememberSwitch("show-tree");
act(async () => {
  await corpus.start();
  drawTitle();
  drawRuleChoice();
  const line = readAddress();
  byId("view").value = KINDS[byId("kind").value].view ?? byId("view").value;
  await applyFilters(line);
  drawAll();
});
