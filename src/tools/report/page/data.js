// The report's data, and values that are derived from it once.

const { about, pairs } = JSON.parse(document.getElementById("data").textContent);
const SIDES = ["source", "target"];
const rules = new Map(Object.entries(about.rules));

/** A link's key in maps, and its spelling in a gold file. */
const keyOf = (source, target) => `${source}-${target}`;
const endsOf = (key) => key.split("-").map(Number);
const byPosition = (a, b) => {
  const [first, second] = [endsOf(a), endsOf(b)];
  return first[0] - second[0] || first[1] - second[1];
};

/** Gold links are a map from key to "sure" or "possible". */
const graded = (links, grade) => links.map((ends) => [keyOf(...ends), grade]);

pairs.forEach((pair, index) => {
  pair.line = index + 1;
  pair.links = new Map(pair.links.map((link) => [keyOf(link.source, link.target), link]));
  pair.removed = new Map((pair.removed ?? []).map((link) => [keyOf(link.source, link.target), link]));
  pair.gold &&= new Map([...graded(pair.gold.possible, "possible"), ...graded(pair.gold.sure, "sure")]);
  pair.second &&= new Set(pair.second.map((ends) => keyOf(...ends)));
});

const isEmpty = (pair) => SIDES.some((side) => pair[side].length === 0);

/** Each side's writing direction. The majority of letters decides, since a sentence may open with a foreign name. */
const directions = SIDES.map((side) => {
  const scripts = "Arabic Hebrew Syriac Thaana Nko Adlam Mandaic Samaritan Hanifi_Rohingya".split(" ");
  const rightToLeft = new RegExp(scripts.map((script) => `\\p{Script=${script}}`).join("|"), "u");
  const letters = pairs.slice(0, 200).flatMap((pair) => pair[side].join("").match(/\p{L}/gu) ?? []);
  return 2 * letters.filter((letter) => rightToLeft.test(letter)).length > letters.length ? "rtl" : "ltr";
});
