// Makes elements. Strings only ever become text nodes, never markup.

const byId = (id) => document.getElementById(id);

/** A function among the attributes listens for the event of that name. */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else element.setAttribute(name, value);
  }
  for (const child of children.flat(2)) if (child) element.append(child);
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
const word = (pair, side, position) => html("bdi", writing(side), visible(pair[SIDES[side]][position]));
const sentence = (pair, side) => pair[SIDES[side]].map(visible).join(" ");

const number = (count) => count.toLocaleString("en");
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

function notice(id, ...children) {
  byId(id)?.remove();
  byId("notices").append(html("p", { id }, children));
}
