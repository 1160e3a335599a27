# English. Words are written here as they are after folding: in lower case, with straight apostrophes.
version: 1
name: English
spelling:
  folds: {"’": "'", "‘": "'", "“": '"', "”": '"'}
function-words:
  article: [the, a, an]
  demonstrative: [this, that, these, those]
  possessive: [my, your, his, her, its, our, their, thy, whose]
  genitive: ["'s"]
  subject-pronoun: [i, you, he, she, it, we, they, thou, ye, i'm, i've, i'll, i'd, you're, you've,
    you'll, he's, he'll, she's, she'll, it's, we're, we've, we'll, they're, they've, they'll]
  object-pronoun: [me, you, him, her, it, us, them, thee]
  reflexive: [myself, yourself, himself, herself, itself, ourselves, yourselves, themselves]
  relative: [who, whom, whose, which, that]
  expletive: [there]
  copula: [be, am, is, are, was, were, been, being, "'m", "'re", "'s"]
  auxiliary: [be, am, is, are, was, were, been, being, have, has, had, having, do, does, did, "'m", "'re", "'s", "'ve", "'d",
    # What the Moses tokeniser leaves before "'t".
    doesn, didn, isn, aren, wasn, weren, hasn, hadn]
  modal: [will, would, shall, should, may, might, must, can, could, "'ll", "'d", wo, ca,
    wouldn, couldn, shouldn]
  negation: [not, "n't", "'t", no, cannot, don't, doesn't, didn't, isn't, aren't, wasn't, weren't,
    haven't, hasn't, hadn't, won't, wouldn't, can't, couldn't, shouldn't]
  preposition: [of, to, in, for, with, on, at, by, from, as, into, onto, upon, about, against, over, through, than, among, within]
  particle: [up, out, down, off, away, back, forth]
  conjunction: [and, or, but, nor, so, yet, then]
  subordinator: [that, if, when, while, because, as, whether]
word-classes:
  # Words with a second use, which the generic rules treat apart.
  genitive-marker: [of, "'s"]
  genitive-adposition: [of]
  infinitive-marker: [to]
  dummy-subject: [it]
  magnitude: [hundred, thousand, million, billion, trillion]
traits: {articles: true, case-endings: false, postpositions: false, compounds: false, inflection: false,
  verb-last: false, adjectives-follow: false, subject-endings: false, possessive-endings: false,
  negative-affix: false}
stems:
  fine:
    suffixes: ["'s", s, es, ed, ing, e]
    letters: 5
    irregular: {
      said: say, says: say, went: go, gone: go, goes: go, going: go, came: come, made: make, took: take,
      taken: take, gave: give, given: give, saw: see, seen: see, knew: know, known: know, told: tell,
      brought: bring, found: find, thought: think, held: hold, kept: keep, left: leave, sent: send,
      built: build, spoke: speak, spoken: speak, wrote: write, written: write, fell: fall, fallen: fall,
      began: begin, begun: begin, became: become, stood: stand, heard: hear, led: lead, met: meet,
      paid: pay, sat: sit, ran: run, ate: eat, eaten: eat, drank: drink, chose: choose, chosen: choose,
      grew: grow, grown: grow, lost: lose, won: win, sold: sell, bought: buy, taught: teach,
      fought: fight, sought: seek, felt: feel, got: get, broke: break, broken: break, struck: strike,
      drove: drive, driven: drive, threw: throw, thrown: throw, fled: flee, died: die, spent: spend,
      meant: mean, men: man, women: woman, children: child, feet: foot, teeth: tooth, wives: wife,
      cities: city, used: use, using: use}
