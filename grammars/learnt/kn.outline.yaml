# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.270
function-words:
  adposition: ["ಬಗ್ಗೆ", ಮೇಲೆ, ಮೂಲಕ, ಮಾಡಲು, "ರಲ್ಲಿ", "ವಿರುದ್ಧ", ನಡೆದ, "ನಲ್ಲಿ", ಕುರಿತು, "ಆಫ್",
    ಹೊಂದಿರುವ, ಜೊತೆ]
  article: [ಈ, ಒಂದು, "ಒಬ್ಬ"]
  auxiliary: [ಅವರ, ನ, ಅವರಿಗೆ, ಎಂಬುದು, ಹೊಂದಿದೆ]
  conjunction: ["ಮತ್ತು", ಆದರೆ, ಹಾಗೂ, ಅಥವಾ]
  copula: [ಅವರ, ಅವರಿಗೆ, ಎಂಬುದು]
  demonstrative: [ಈ, ಅದು, ಆ]
  dummy-subject: [ಇದು, ಅದು, "ಅದನ್ನು", "ಇದನ್ನು"]
  genitive-adposition: ["ಆಫ್"]
  genitive-marker: [ಅವರ, ನ, "ಆಫ್"]
  infinitive-marker: [ಮಾಡಲು]
  marker: [ಎಂದು, "ಅನ್ನು", ಎಂಬ, "ಪ್ರಕಾರ", ಸಹ, "ವರ್ಷದ", ಮಾಡುವ, ಹೀಗೆ, ಮಾಡಿದ, ಮಾಡಿದೆ, "ಎಂಬುದನ್ನು", ಗೆ,
    ರ, ಕಾರಣ, ರೀತಿ]
  negation: ["ಇಲ್ಲ"]
  object-pronoun: [ಇದು, ಅದು, "ಅವರನ್ನು", ನೀವು, ಅವರಿಗೆ, "ಅದನ್ನು", "ಇದನ್ನು"]
  possessive: [ಅವರ, "ತಮ್ಮ", "ತನ್ನ", "ನನ್ನ", "ನಮ್ಮ", "ನಿಮ್ಮ", ಅವನ, ಅದರ]
  relative: [ಅದು, ಆ]
  subject-pronoun: [ಅವರು, ಇದು, ನಾನು, ನಾವು, ಅದು, ನೀವು, ನನಗೆ, ಅವರಿಗೆ, ಆಕೆ, "ಅದನ್ನು", ಅವನು, "ಇದನ್ನು",
    ತಾವು]
  subordinator: [ಅದು, ಆ, ಏಕೆಂದರೆ]
leaning:
  next: [ಈ, ಒಂದು, "ಒಬ್ಬ", "ಮತ್ತು", ಆದರೆ, ಹಾಗೂ, ಅಥವಾ, ಎಂದು, ಹೀಗೆ, "ಅವರನ್ನು", ಅವರ, "ತಮ್ಮ", "ತನ್ನ",
    "ನನ್ನ", "ನಮ್ಮ", "ನಿಮ್ಮ", ಅವನ, ಅದರ, ಅವರು, ಇದು, ನಾನು, ನಾವು, ಅದು, ನೀವು, ನನಗೆ, ಅವರಿಗೆ, ಆಕೆ,
    "ಅದನ್ನು", ಅವನು, "ಇದನ್ನು", ತಾವು, ಆ, ಏಕೆಂದರೆ]
  previous: ["ಬಗ್ಗೆ", ಮೇಲೆ, ಮೂಲಕ, ಮಾಡಲು, "ರಲ್ಲಿ", "ವಿರುದ್ಧ", ನಡೆದ, "ನಲ್ಲಿ", ಕುರಿತು, "ಆಫ್",
    ಹೊಂದಿರುವ, ಜೊತೆ, ನ, ಎಂಬುದು, ಹೊಂದಿದೆ, "ಅನ್ನು", ಎಂಬ, "ಪ್ರಕಾರ", ಸಹ, "ವರ್ಷದ", ಮಾಡುವ, ಮಾಡಿದ, ಮಾಡಿದೆ,
    "ಎಂಬುದನ್ನು", ಗೆ, ರ, ಕಾರಣ, ರೀತಿ, "ಇಲ್ಲ"]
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
