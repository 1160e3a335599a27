# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.191
function-words:
  adposition: [있는, 위해, 대한, 대해, 위한, 할, 에, 통해, 함께, 에서, 따라, 열린, 의해]
  article: [이, 한, 그, 열린, 해당]
  auxiliary: [있습니다, 있다, 의, 있다고, 것은, 될, 했다, 있다는, 합니다, 있었다, 가지고, 없습니다]
  conjunction: [그리고, 하지만, 그러나, 및, 와]
  copula: [있다, 의, 있다고, 것은, 될, 있다는, 합니다, 있었다]
  demonstrative: [그것은, 이번, 있다는, 이는]
  dummy-subject: [그것은]
  genitive-marker: [의]
  infinitive-marker: [위해, 위한, 할]
  marker: [것을, 가, 는, 것, 하는, 한다, 것이, 고, 명의, 데, 를, 있을, 하고, 없는, 것에, 은, 되는]
  modal: [수, 것입니다, 것이라고, 것이다, 될, 할, 합니다, 수도, 한다고]
  negation: [않을, 아닙니다, 없습니다]
  object-pronoun: [그것은, 그녀의]
  possessive: [그의, 그들의, 그녀의, 우리]
  relative: [그것은, 있다는, 이는]
  subject-pronoun: [라고, 그는, 그가, 우리는, 나는, 그들은, 그녀는, 그것은, 저는, 그들이, 우리가, 내가, 그녀가]
  subordinator: [때, 때문에, 그것은, 있다는, 따라]
leaning:
  next: [이, 한, 그, 열린, 해당, 그리고, 하지만, 그러나, 및, 와, 이번, 그의, 그들의, 그녀의, 우리, 이는, 라고, 그는, 그가, 우리는, 나는, 그들은,
    그녀는, 그것은, 저는, 그들이, 우리가, 내가, 그녀가]
  previous: [있는, 위해, 대한, 대해, 위한, 할, 에, 통해, 함께, 에서, 따라, 의해, 있습니다, 있다, 의, 있다고, 것은, 될, 했다, 있다는, 합니다,
    있었다, 가지고, 것을, 가, 는, 것, 하는, 한다, 것이, 고, 명의, 데, 를, 있을, 하고, 없는, 것에, 은, 되는, 수, 것입니다, 것이라고, 것이다, 수도,
    한다고, 않을, 아닙니다, 없습니다, 때, 때문에]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: true
  inflection: true
  negative-affix: true
  possessive-endings: false
  postpositions: true
  subject-endings: false
  verb-last: true
