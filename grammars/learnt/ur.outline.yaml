# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.284
function-words:
  adposition: [کے, میں, کو, سے, کا, پر, لئے, ساتھ, طور, لیے, تک, بارے, جانب, خلاف, جبکہ, زائد]
  article: [ایک]
  auxiliary: [ہے, ہیں, تھا, گیا, رہے, ہوں, تھی, تھے, جا, جاتا, ہونا]
  conjunction: [اور, لیکن, یا, پھر]
  copula: [ہے, ہیں, تھا, گیا, رہے, ہوں, تھی, تھے, جا, جاتا, ہونا]
  demonstrative: [کہ, اس, یہ]
  dummy-subject: [یہ, ایسا]
  genitive-adposition: [کا]
  genitive-marker: [کے, کی, کا]
  infinitive-marker: [کو]
  marker: [نے, کیا, کر, کرنے, ہو, بھی, دیا, ہونے, والے, ہوئے, رہا, تو, کرتے, دی, کرنا, بات, رہی,
    گئے, ہوا, والی, گئی, حاصل, کریں, وجہ, ہوئی, آئی, غیر, کیے, ہی, جانے, پیش, کرتا, ایسے, دینے,
    سالہ, بی, پیدا, ہوتا, لے, حوالے, رکھنے, سی, دے, پاس, واپس, لیا, کرتی]
  modal: [گا, گے, گی, جائے, سکتے, سکتی, سکتا]
  negation: [نہیں, کوئی, نہ]
  object-pronoun: [اس, یہ, آپ, اسے, ایسا]
  possessive: [اس, ان, اپنے, اپنی, اپنا]
  relative: [کہ, جو, جس, جن]
  subject-pronoun: [اس, وہ, یہ, انہوں, ہم, آپ, اسے, مجھے, ایسا, انہیں]
  subordinator: [کہ, طور, جب, اگر, جبکہ, کیونکہ, آیا]
leaning:
  next: [کے, میں, جبکہ, ایک, اور, لیکن, یا, پھر, تو, بات, غیر, ایسے, بی, کوئی, نہ, ان, اپنے, اپنی,
    اپنا, جو, جس, جن, اس, وہ, یہ, انہوں, ہم, آپ, اسے, مجھے, ایسا, انہیں, جب, اگر, کیونکہ]
  previous: [کو, سے, کا, پر, لئے, ساتھ, طور, لیے, تک, بارے, جانب, خلاف, زائد, ہے, ہیں, تھا, گیا,
    رہے, ہوں, تھی, تھے, جا, جاتا, ہونا, کی, نے, کیا, کر, کرنے, ہو, بھی, دیا, ہونے, والے, ہوئے, رہا,
    کرتے, دی, کرنا, رہی, گئے, ہوا, والی, گئی, حاصل, کریں, وجہ, ہوئی, آئی, کیے, ہی, جانے, پیش, کرتا,
    دینے, سالہ, پیدا, ہوتا, لے, حوالے, رکھنے, سی, دے, پاس, واپس, لیا, کرتی, گا, گے, گی, جائے, سکتے,
    سکتی, سکتا, نہیں, کہ, آیا]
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
