// The questions that only a server can answer: why two words have no link, and how a word is rendered.

/** The last answers, by question. They hold until the corpus is aligned again. */
const answers = new Map();

/** An element that shows what `draw` makes of an answer, once that has come. */
function answered(question, body, draw) {
  const [key, element] = [JSON.stringify([question, body]), html("div", { class: "answer" })];
  const show = (answer) => replaceContent(element, draw(answer));
  if (answers.has(key)) show(answers.get(key));
  else {
    const fail = (error) => replaceContent(element, html("p", { class: "quiet" }, error.message));
    askServer(question, body).then((answer) => (answers.set(key, answer), show(answer)), fail);
  }
  return element;
}

function whyNot({ line }, [source, target]) {
  const items = (texts) => html("ul", {}, texts.map((text) => html("li", {}, sentenceWithWords(text))));
  return answered("why-not", { line, source, target }, ({ why, phase_one, misses }) => [
    html("h4", {}, "Why not?"),
    items([...why, ...phase_one]),
    misses.length > 0 &&
      html(
        "details",
        {},
        html("summary", {}, `${counted(misses.length, "rule")} came near`),
        items(misses.map(({ rule, why }) => `${rule}: ${why}`)),
      ),
  ]);
}

/** An English sentence with words of any script in it, none of which may reorder its neighbours. */
const sentenceWithWords = (text) => text.split(/(\d+:\S+)/).map((part, at) => (at % 2 ? wordWithNumber(part) : visible(part)));
const wordWithNumber = (text) => [text.slice(0, text.indexOf(":") + 1), isolated(text.slice(text.indexOf(":") + 1))];

function renderings({ line }, side, position) {
  return answered("term", { line, is_target: side === 1, position }, (term) => {
    const row = (rendering, count) => {
      const show = () => {
        termFilter = { is_target: side === 1, text: term.text, rendering };
        for (const id of ["search", "rule"]) byId(id).value = "";
        byId("kind").value = "all";
        act(applyFilters);
      };
      const name = rendering === null ? html("i", {}, "no link") : html("bdi", writing(1 - side), visible(rendering));
      return html("li", {}, html("button", { click: show, title: "List these pairs" }, name, html("span", { class: "quiet" }, number(count))));
    };
    const place = server.aligned < about.count ? `the first ${counted(server.aligned, "pair")}` : "the corpus";
    return [
      html("h4", {}, `${counted(term.count, "time")} in ${place}, rendered as`),
      html("ol", { class: "renderings" }, term.renderings.map(({ text, count }) => row(text, count)), term.unlinked > 0 && row(null, term.unlinked)),
      term.more > 0 && html("p", { class: "quiet" }, `And ${counted(term.more, "rarer one")}.`),
    ];
  });
}
