// The page's data, and the form in which the scripts hold a pair.

const data = JSON.parse(document.getElementById("data").textContent);
const { about } = data;
const SIDES = ["source", "target"];
/** The pairs that the page has, by line. */
const pairs = new Map();

/** A link's key in maps, and its spelling in a gold file. */
const keyOf = (source, target) => `${source}-${target}`;
const endsOf = (key) => key.split("-").map(Number);
const byPosition = (a, b) => {
  const [first, second] = [endsOf(a), endsOf(b)];
  return first[0] - second[0] || first[1] - second[1];
};

/** Gold links are a map from key to "sure" or "possible". */
const graded = (links, grade) => links.map((ends) => [keyOf(...ends), grade]);

/** Turns a record's lists of links into maps. */
function prepared(pair) {
  pair.links = new Map(pair.links.map((link) => [keyOf(link.source, link.target), link]));
  pair.removed = new Map((pair.removed ?? []).map((link) => [keyOf(link.source, link.target), link]));
  pair.gold &&= new Map([...graded(pair.gold.possible, "possible"), ...graded(pair.gold.sure, "sure")]);
  pair.second &&= new Set(pair.second.map((ends) => keyOf(...ends)));
  return pair;
}

const isEmpty = (pair) => SIDES.some((side) => pair[side].length === 0);
/** A pair that was too long to align has its words apart from the others'. */
const tokensOf = (pair, side) => pair.overlong?.[side] ?? pair[SIDES[side]];

/** Each side's writing direction. The majority of letters decides, since a sentence may open with a foreign name. */
const directions = about.sample.map((text) => {
  const scripts = "Arabic Hebrew Syriac Thaana Nko Adlam Mandaic Samaritan Hanifi_Rohingya".split(" ");
  const rightToLeft = new RegExp(scripts.map((script) => `\\p{Script=${script}}`).join("|"), "u");
  const letters = text.replace(/<[^<>]*>/g, "").match(/\p{L}/gu) ?? [];
  return 2 * letters.filter((letter) => rightToLeft.test(letter)).length > letters.length ? "rtl" : "ltr";
});
