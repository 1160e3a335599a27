# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.272
function-words:
  adposition: [როგორც, მიერ, წელს, რათა, შესახებ, მეტი, განმავლობაში, წინააღმდეგ, ზე,
    დაკავშირებით, ვიდრე, ერთად, ში, დაახლოებით]
  article: [იმ]
  auxiliary: [იყო, არის, იქნება, კი, აქვს, არიან, იყოს]
  conjunction: [და, მაგრამ, ან, ხოლო]
  copula: [იყო, არის, იქნება, არიან, იყოს]
  demonstrative: [რომ, ეს, ამ, იმ, მიმდინარე]
  dummy-subject: [ეს]
  infinitive-marker: [რათა]
  marker: [წლის, რაც, ს, კიდევ, გამო, სწორედ, იმისა]
  modal: [უნდა, იქნება, შეიძლება]
  negation: [არ, არა, ვერ]
  object-pronoun: [ეს, აშშ, თქვენ]
  possessive: [მისი, მათი, მის, თავის, თავისი, ჩემი, ჩვენი, ჩვენს]
  relative: [რომ, რომელიც, რომლებიც, რომელსაც, რომელმაც]
  subject-pronoun: [ის, ეს, მან, მე, მას, მათ, ჩვენ, ისინი, იგი, თქვენ]
  subordinator: [რომ, თუ, როდესაც, როგორც, არა, რადგან, ხოლო]
leaning:
  next: [როგორც, რათა, ვიდრე, დაახლოებით, იმ, არის, და, მაგრამ, ან, ხოლო, ამ, მიმდინარე, რაც,
    კიდევ, სწორედ, შეიძლება, არ, არა, ვერ, აშშ, მისი, მათი, მის, თავის, თავისი, ჩემი, ჩვენი, ჩვენს,
    რომელიც, რომლებიც, რომელსაც, რომელმაც, ის, ეს, მან, მე, მას, მათ, ჩვენ, ისინი, იგი, თქვენ, რომ,
    თუ, როდესაც, რადგან]
  previous: [მიერ, წელს, შესახებ, მეტი, განმავლობაში, წინააღმდეგ, ზე, დაკავშირებით, ერთად, ში,
    იყო, იქნება, კი, აქვს, არიან, იყოს, წლის, ს, გამო, იმისა, უნდა]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: false
  inflection: true
  negative-affix: false
  possessive-endings: false
  postpositions: true
  subject-endings: false
  verb-last: false
