// A review's pairs, which the server gives a few at a time, and may align again at any moment.

const POLL_MILLISECONDS = 700;

/** The server's last word on itself. */
let server = null;
/** The lines whose pairs in the page are as the server has them. */
let fresh = new Set();

async function loadPairs(lines) {
  const [wanted, askedAt] = [[...new Set(lines)].filter((line) => !fresh.has(line)), editCount];
  if (wanted.length === 0) return;
  const records = await askServer("pairs", wanted).catch((error) => {
    // Without the server, the reader can still go on among the pairs that are here.
    if (pairs.has(lines[0])) return [];
    throw error;
  });
  for (const record of records) {
    const old = pairs.get(record.line);
    const isOursNewer = unsaved.has(record.line) || old?.editedAt > askedAt;
    pairs.set(record.line, { ...prepared(record), edit: isOursNewer ? old.edit : unspelt(record.edit), editedAt: old?.editedAt });
    fresh.add(record.line);
  }
}

/** Takes in what has changed in the file or in the links. The reader stays where they are. */
async function takeNews(news) {
  const [isRealigned, isRevised] = [news.survey !== server.survey, news.revision !== server.revision];
  server = news;
  if (isRealigned) {
    corpus.rules = new Map(Object.entries(news.rules));
    answers.clear();
    const [line, listed] = [state.pair?.line, await corpus.list(filters())];
    const isRanked = line && byId("order").value !== "corpus";
    state.listed = isRanked ? [line, ...listed.filter((other) => other !== line)] : listed;
  }
  if (isRealigned || isRevised) {
    fresh = new Set();
    const line = state.pair?.line ?? state.listed[0];
    await loadPairs([...(line ? [line] : []), ...pageAround(state.listed, line)]);
    const [old, pair] = [state.pair, pairs.get(line) ?? null];
    state.pair = pair;
    // Drawing the pair again for nothing would lose a click that is under way.
    if (isRealigned || !isSameEdit(old?.edit, pair?.edit)) drawPair();
    else drawList(state.listed, line);
    drawScores();
    drawRuleChoice();
  }
  corpus.drawStatus();
}

let isCatchingUp = false;

async function catchUp() {
  if (isCatchingUp) return;
  isCatchingUp = true;
  try {
    const news = await askServer("state");
    notice("lost");
    act(() => takeNews(news));
  } catch (error) {
    corpus.fail(error);
  }
  isCatchingUp = false;
}

const corpus = {
  rules: new Map(),
  kinds: ["all", "wrong", "missed", "findings", "unchecked", "checked", "edited", "outdated"],
  orders: { doubt: "By doubt", findings: "By findings", corpus: "Corpus order" },

  async start() {
    const learn = () => askServer("learn").then(catchUp, corpus.fail);
    replaceContent(
      byId("actions"),
      html("span", { class: "quiet" }, html("span", { id: "saved", role: "status" }), html("span", { id: "leftovers" })),
      html("button", { id: "learn", click: learn }),
    );
    server = await askServer("state");
    corpus.rules = new Map(Object.entries(server.rules));
    setInterval(() => (saveAll(), catchUp()), POLL_MILLISECONDS);
  },

  list: (wanted) => askServer("list", wanted),
  load: loadPairs,
  keep: keepEdit,
  isUnsaved: (pair) => unsaved.has(pair.line),
  hasUnsaved: () => unsaved.size > 0,
  scores: () => [{ name: "rulealign", count: server.judged, shares: server.measures }],
  records: () => server.records,

  drawStatus() {
    drawSaving();
    drawLearning();
  },

  fail: (error) => notice("lost", !saveFailure && html("span", { class: "message" }, error.message)),
  whyNot,
  renderings,
};
