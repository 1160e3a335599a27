# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.304
function-words:
  adposition: [ਦੇ, ਨੂੰ, ਵਿੱਚ, ਲਈ, ਤੋਂ, ਦਾ, ਤੇ, ਨਾਲ, ਕਰਨ, ਵਿਚ, ਦੁਆਰਾ, ਤੱਕ, ਉੱਤੇ, ਤੌਰ, ਬਾਰੇ, ਵੱਧ,
    ਰੂਪ, ਜਿਵੇਂ, ਵਿੱਚੋਂ]
  article: [ਇੱਕ]
  auxiliary: [ਹੈ, ਸੀ, ਹਨ, ਗਿਆ, ਰਹੇ, ਸਨ, ਹੋਣ, ਦੀਆਂ, ਜਾ, ਕੋਲ, ਹੋਵੇਗਾ, ਹੁੰਦਾ]
  conjunction: [ਅਤੇ, ਪਰ, ਜਾਂ, ਫਿਰ]
  copula: [ਹੈ, ਸੀ, ਹਨ, ਗਿਆ, ਰਹੇ, ਸਨ, ਹੋਣ, ਦੀਆਂ, ਜਾ, ਹੋਵੇਗਾ]
  demonstrative: [ਕਿ, ਇਸ]
  dummy-subject: [ਇਹ]
  genitive-adposition: [ਦੇ, ਦਾ, ਵਿੱਚੋਂ]
  genitive-marker: [ਦੇ, ਦੀ, ਦਾ, ਦੀਆਂ, ਵਿੱਚੋਂ]
  infinitive-marker: [ਨੂੰ, ਕਰਨ]
  marker: [ਨੇ, ਕੀਤਾ, ਕਰ, ਵੀ, ਹੋ, ਕੀਤੀ, ਦਿੱਤਾ, ਰਿਹਾ, ਹੀ, ਹਾਂ, ਵਾਲੇ, ਕੇ, ਹੋਏ, ਤਾਂ, "ਤਰ੍ਹਾਂ", ਗਈ,
    ਕਰਦੇ, ਗਏ, ਕਰਨਾ, ਦਿੱਤੀ, ਕਰਦਾ, ਹੋਇਆ, ਰਹੀ, ਬਾਹਰ, ਲਿਆ, ਜਾਂਦਾ, ਦੇਣ, ਲੈ, ਜਾਣ, ਕਰਕੇ, ਵਾਲੀ, ਹੋਈ, ਕੀਤੇ,
    ਵਾਲਾ, ਵਾਪਸ]
  modal: [ਸਕਦਾ, ਸਕਦੇ, ਹੋਵੇਗਾ, ਚਾਹੀਦਾ, ਸਕਦੀ]
  negation: [ਨਹੀਂ, ਕੋਈ, ਨਾ]
  object-pronoun: [ਇਹ, ਤੁਸੀਂ, ਉਹਨਾਂ, ਮੇਰੇ]
  possessive: [ਉਸ, ਆਪਣੇ, "ਉਨ੍ਹਾਂ", ਆਪਣੀ, ਸਾਡੇ, ਮੇਰੇ]
  reflexive: [ਆਪ]
  relative: [ਕਿ, ਜੋ, ਜਿਸ, "ਜਿਨ੍ਹਾਂ"]
  subject-pronoun: [ਇਹ, ਉਹ, ਉਸ, "ਉਨ੍ਹਾਂ", ਮੈਂ, ਅਸੀਂ, ਉਸਨੇ, ਤੁਸੀਂ, ਮੈਨੂੰ, ਉਹਨਾਂ]
  subordinator: [ਕਿ, ਜਦੋਂ, ਤੌਰ, ਕਿਉਂਕਿ, ਰੂਪ, ਜਿਵੇਂ, ਜੇ]
leaning:
  next: [ਦੇ, ਜਿਵੇਂ, ਇੱਕ, ਅਤੇ, ਪਰ, ਜਾਂ, ਫਿਰ, ਇਸ, ਦੀ, ਨੇ, ਤਾਂ, ਕੋਈ, ਨਾ, ਆਪਣੇ, ਆਪਣੀ, ਸਾਡੇ, ਮੇਰੇ, ਜੋ,
    ਜਿਸ, "ਜਿਨ੍ਹਾਂ", ਇਹ, ਉਹ, ਉਸ, "ਉਨ੍ਹਾਂ", ਮੈਂ, ਅਸੀਂ, ਉਸਨੇ, ਤੁਸੀਂ, ਮੈਨੂੰ, ਉਹਨਾਂ, ਕਿ, ਜਦੋਂ, ਕਿਉਂਕਿ,
    ਜੇ]
  previous: [ਨੂੰ, ਵਿੱਚ, ਲਈ, ਤੋਂ, ਦਾ, ਤੇ, ਨਾਲ, ਕਰਨ, ਵਿਚ, ਦੁਆਰਾ, ਤੱਕ, ਉੱਤੇ, ਤੌਰ, ਬਾਰੇ, ਵੱਧ, ਰੂਪ,
    ਵਿੱਚੋਂ, ਹੈ, ਸੀ, ਹਨ, ਗਿਆ, ਰਹੇ, ਸਨ, ਹੋਣ, ਦੀਆਂ, ਜਾ, ਕੋਲ, ਹੋਵੇਗਾ, ਹੁੰਦਾ, ਕੀਤਾ, ਕਰ, ਵੀ, ਹੋ, ਕੀਤੀ,
    ਦਿੱਤਾ, ਰਿਹਾ, ਹੀ, ਹਾਂ, ਵਾਲੇ, ਕੇ, ਹੋਏ, "ਤਰ੍ਹਾਂ", ਗਈ, ਕਰਦੇ, ਗਏ, ਕਰਨਾ, ਦਿੱਤੀ, ਕਰਦਾ, ਹੋਇਆ, ਰਹੀ, ਬਾਹਰ,
    ਲਿਆ, ਜਾਂਦਾ, ਦੇਣ, ਲੈ, ਜਾਣ, ਕਰਕੇ, ਵਾਲੀ, ਹੋਈ, ਕੀਤੇ, ਵਾਲਾ, ਵਾਪਸ, ਸਕਦਾ, ਸਕਦੇ, ਚਾਹੀਦਾ, ਸਕਦੀ, ਨਹੀਂ]
traits:
  adjectives-follow: false
  articles: false
  case-endings: false
  compounds: false
  inflection: false
  negative-affix: false
  possessive-endings: false
  postpositions: true
  subject-endings: false
  verb-last: true
