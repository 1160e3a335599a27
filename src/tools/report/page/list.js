// The filters, their place in the address, and the list of pairs, a page at a time.

const PAGE = 50;
const FILTERS = ["search", "rule", "kind", "order"];

/** `view` is the drawing in which such a pair shows what it was chosen for. */
const KINDS = {
  all: { name: "All pairs" },
  wrong: { name: "Wrong links", view: "errors" },
  missed: { name: "Missed links", view: "errors" },
  differs: { name: "Systems differ", view: "second" },
  findings: { name: "With findings" },
  unchecked: { name: "Not checked" },
  checked: { name: "Checked" },
  edited: { name: "Edited, not checked" },
  outdated: { name: "Text has changed" },
};

/** Only the pairs in which a term has some rendering, as `{is_target, text, rendering}`. */
let termFilter = null;

const filters = () => ({ ...Object.fromEntries(FILTERS.map((id) => [id, byId(id).value])), term: termFilter });

/** The address remembers the place and the filters over a reload, as in `#12&kind=edited`. */
function writeAddress(line) {
  const isUsual = (id) => (byId(id).options ? byId(id).selectedIndex <= 0 : byId(id).value === "");
  const fields = FILTERS.filter((id) => !isUsual(id)).map((id) => [id, byId(id).value]);
  if (termFilter) fields.push(["term", JSON.stringify(termFilter)]);
  history.replaceState(null, "", `#${line ?? ""}${fields.length > 0 ? "&" : ""}${new URLSearchParams(fields)}`);
}

/** Sets the filters, and gives the line, or 0. */
function readAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  for (const id of FILTERS) {
    byId(id).value = fields.get(id) ?? "";
    if (byId(id).selectedIndex < 0) byId(id).selectedIndex = 0;
  }
  try {
    const { is_target, text, rendering } = JSON.parse(fields.get("term"));
    termFilter = { is_target: Boolean(is_target), text: String(text), rendering: rendering && String(rendering) };
  } catch {
    termFilter = null;
  }
  return Number.parseInt(location.hash.slice(1), 10) || 0;
}

function verdictOf(pair) {
  if (isEmpty(pair)) return "no links";
  if (!isJudged(pair)) {
    if (pair.findings?.length > 0) return pair.findings[0].kind;
    return pair.second ? counted(disagreements(pair), "difference") : `score ${pair.score.toFixed(2)}`;
  }
  const { wrong, missed } = errorsOf(pair);
  return [wrong && `${wrong} wrong`, missed && `${missed} missed`].filter(Boolean).join(", ") || "no errors";
}

function statusOf(pair) {
  if (corpus.isUnsaved(pair)) return " · not saved";
  if (pair.edit?.outdated) return " · text changed";
  if (isChecked(pair)) return " ✓ checked";
  return isEdited(pair) ? " · edited" : "";
}

const pageStart = (listed, line) => PAGE * Math.floor(Math.max(0, listed.indexOf(line)) / PAGE);
const pageAround = (listed, line) => listed.slice(pageStart(listed, line), pageStart(listed, line) + PAGE);

/** `listed` are lines. The pairs of the page around `current` have been loaded. */
function drawList(listed, current) {
  const [first, shown] = [pageStart(listed, current), pageAround(listed, current)];
  const item = (pair) => {
    const name = html("span", {}, isolated(pair.id || String(pair.line)), statusOf(pair));
    const text = html("span", { class: "text", ...writing(0) }, sentence(pair, 0).slice(0, 60));
    const attributes = { "data-line": pair.line, "aria-current": pair.line === current, tabindex: -1 };
    return html("li", {}, html("button", attributes, html("span", { class: "quiet" }, name, verdictOf(pair)), text));
  };
  const list = byId("list");
  replaceContent(list, shown.filter((line) => pairs.has(line)).map((line) => item(pairs.get(line))));
  const [box, frame] = [list.querySelector("[aria-current=true]") ?? list, list].map((e) => e.getBoundingClientRect());
  list.scrollTop += Math.min(0, box.top - frame.top) + Math.max(0, box.bottom - frame.bottom);

  const range = listed.length > PAGE ? `${number(first + 1)}–${number(first + shown.length)} of ` : "";
  byId("count").textContent = range + counted(listed.length, "pair");
  byId("page-back").disabled = first === 0;
  byId("page-on").disabled = first + PAGE >= listed.length;
  byId("term").hidden = !termFilter;
  const rendering = termFilter?.rendering ? isolated(termFilter.rendering) : "no link";
  replaceContent(byId("term"), termFilter && [isolated(termFilter.text), " → ", rendering, " ×"]);
}
