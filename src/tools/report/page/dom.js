// Makes elements. Strings only ever become text nodes, never markup.

const byId = (id) => document.getElementById(id);

/** A function among the attributes listens for the event of that name. */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) element.append(child);
  return element;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

function replaceContent(element, ...children) {
  element.replaceChildren();
  fill(element, {}, children);
}

/** Spells out the characters that would break a line or reorder the text around them. */
function visible(text) {
  const spell = (c) => `⟨U+${c.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")}⟩`;
  if (/^[\p{Cf}\p{Z}]+$/u.test(text)) return [...text].map(spell).join("");
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, spell);
}

/** A name from the user's files. */
const isolated = (text) => html("bdi", {}, visible(text));

/** The language picks the font, which tells Chinese forms of a character from Japanese ones. */
const writing = (side) => ({ lang: about.languages[side].replace("_", "-"), dir: directions[side] });
/** A tag, a placeholder or an entity reads from the left on any side. */
const isMarkup = (token) => /^(?:<.+>|\$?\{.+\}|%.*[a-z]|&#?\w+;)$/is.test(token);
const word = (pair, side, position) => {
  const token = pair[SIDES[side]][position];
  return html("bdi", { ...writing(side), ...(isMarkup(token) && { dir: "ltr" }) }, visible(token));
};
/** In running text only markup is isolated, so that a name of several foreign words keeps its order. */
const inText = (token) => (isMarkup(token) ? html("bdi", { dir: "ltr" }, visible(token)) : visible(token));
const sentence = (pair, side) => tokensOf(pair, side).flatMap((token, at) => [at > 0 && " ", inText(token)]);
const nameOf = ({ id, line }) => (id ? `${visible(id)}, line ${line}` : `Line ${line}`);

const number = (count) => count.toLocaleString("en");
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Shows a message under the header, or without one, takes it away. */
function notice(id, ...children) {
  const [old, fresh] = [byId(id), html("div", { id }, children)];
  if (!fresh.hasChildNodes()) old?.remove();
  else if (!old) byId("notices").append(fresh);
  else if (old.textContent !== fresh.textContent) old.replaceWith(fresh);
}

/** Draws anew. If a control inside had the focus, the one that takes its place gets it. */
function keepingFocus(element, draw) {
  const controls = () => [...element.querySelectorAll("button")];
  const at = controls().indexOf(document.activeElement);
  draw();
  if (at >= 0) (controls()[at] ?? byId("board")).focus({ preventScroll: true });
}
