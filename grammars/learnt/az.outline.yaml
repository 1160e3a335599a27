# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.240
function-words:
  adposition: [üçün, ilə, kimi, görə, qədər, etmək, ci, qarşı, tərəfindən, bağlı, barədə, ildə,
    haqqında, ayında, dən, etməyə, keçirilən, təxminən, ərzində]
  article: [bir, a]
  auxiliary: [olduğunu, idi, var, olacaq, olmaq, olub]
  conjunction: [və, lakin, ya, amma]
  copula: [olduğunu, idi, olacaq, olmaq]
  demonstrative: [bu, ki, həmin, bunun]
  dummy-subject: [bunu, bunun]
  infinitive-marker: [etmək, etməyə]
  marker: [olan, də, günü, da, baş, edən, etdi, edib, edir, olaraq, deyə, belə, isə, üzrə, geri,
    olunan, ın, edərək, etdiyi, nin, əldə, irəli, edilən, oldu, in, olduğu, cü, təmin, verən]
  modal: [bilər, edə, ola, olacaq, edəcək]
  negation: [deyil, heç]
  object-pronoun: [bunu, ona, onu, mənə, bunun]
  possessive: [onun, öz, onların, bizim, mənim]
  reflexive: [özünü]
  relative: [ki, həmin, bunun]
  subject-pronoun: [o, mən, biz, onlar, onların, bunu, bizim, bunun]
  subordinator: [ki, kimi, qədər, həmin, çünki, bunun]
leaning:
  next: [təxminən, bir, a, və, lakin, ya, amma, bu, baş, deyə, geri, etdiyi, heç, ona, onu, mənə,
    onun, öz, mənim, özünü, o, mən, biz, onlar, onların, bunu, bizim, bunun, həmin, çünki]
  previous: [üçün, ilə, kimi, görə, qədər, etmək, ci, qarşı, tərəfindən, bağlı, barədə, ildə,
    haqqında, ayında, dən, etməyə, keçirilən, ərzində, olduğunu, idi, var, olacaq, olmaq, olub,
    olan, də, günü, da, edən, etdi, edib, edir, olaraq, belə, isə, üzrə, olunan, ın, edərək, nin,
    əldə, irəli, edilən, oldu, in, olduğu, cü, təmin, verən, bilər, edə, ola, edəcək, deyil, ki]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: false
  inflection: true
  negative-affix: true
  possessive-endings: false
  postpositions: true
  subject-endings: false
  verb-last: true
