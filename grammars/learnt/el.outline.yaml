# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.375
function-words:
  adposition: [να, για, από, με, στο, τον, σε, των, στην, στη, στισ, στα, στον, κατά, καθώσ, ωσ,
    στουσ, σχετικά, έωσ, προσ]
  article: [το, την, ο, η, τον, τη, τα, οι, μια, τισ, ένα, ένασ, έναν, ενόσ, μιασ]
  auxiliary: [είναι, ήταν, έχει, είχε, έχουν, πρέπει, πρόκειται, είχαν, είμαι]
  conjunction: [και, αλλά, ή, ωστόσο, τόσο]
  copula: [είναι, ήταν, πρόκειται, είμαι]
  demonstrative: [ότι, αυτό, αυτή, αυτά]
  genitive-adposition: [των]
  genitive-marker: [του, τησ, των]
  infinitive-marker: [να, έωσ, προσ]
  marker: [ετών]
  modal: [θα, μπορεί, πρέπει]
  negation: [δεν]
  possessive: [του, τουσ, μου, μασ, σασ]
  relative: [που, ότι, οποία, οποίοσ, οποίο]
  subordinator: [ότι, καθώσ, αν, ωσ, όταν, ενώ]
leaning:
  next: [να, για, από, με, στο, σε, των, στην, στη, στισ, στα, στον, κατά, καθώσ, ωσ, στουσ,
    σχετικά, έωσ, προσ, το, την, ο, η, τον, τη, τα, οι, μια, τισ, ένα, ένασ, έναν, ενόσ, μιασ,
    είναι, ήταν, έχει, είχε, έχουν, πρέπει, πρόκειται, είχαν, είμαι, και, αλλά, ή, ωστόσο, τόσο,
    αυτό, αυτή, αυτά, θα, μπορεί, δεν, που, οποία, οποίοσ, οποίο, ότι, αν, όταν, ενώ]
  previous: [τησ, ετών, του, τουσ, μου, μασ, σασ]
traits:
  adjectives-follow: false
  articles: true
  case-endings: false
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: false
  subject-endings: true
  verb-last: false
