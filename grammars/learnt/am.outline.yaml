# Derived by `rulealign learn-grammar`. A language's own file overrules it.
version: 1
learnt-from: en
parser-accuracy: 0.169
function-words:
  adposition: [ላይ, ወደ, ጋር, ውስጥ, እንደ, በ, እስከ, በላይ, ስለ, ከ, ዉስጥ, ለማድረግ]
  article: [አንድ, የ, በአንድ]
  auxiliary: [ነው, ነበር, ያለው, ደግሞ, ናቸው, ይሆናል, መሆን]
  conjunction: [እና, ግን, ወይም, እናም, እንዲሁም]
  copula: [ነው, ነበር, ያለው, ናቸው, ይሆናል, መሆን]
  demonstrative: [በዚህ, ይህ, ይሄ, ያ]
  dummy-subject: [ይሄ]
  infinitive-marker: [ወደ, እስከ, ለማድረግ]
  marker: [ነገር, ነዉ, ቤት, ሁኔታ, ሲሆን, አይነት, እንደሆነ, ብሎ, ተናግረዋል, ቤቶች, ሆኖ, ስራ, ሲል, ያለ, ያለውን, የሆነው, መልኩ,
    ያሉ, ቤቱ, ተብሎ, አድርጓል, ገልፀዋል, የሆኑ, ግዜ, ዓመቱ, ሁሉ]
  modal: [ይችላል]
  negation: [ምንም, አይደለም]
  object-pronoun: [ይሄ]
  relative: [ይህም, ያ]
  subject-pronoun: [እሱ, እኔ, በማለት, ይሄ]
  subordinator: [እንደ, ደግሞ, ምክንያት, ከሆነ, ምክንያቱም, ያ]
leaning:
  next: [ወደ, እንደ, በ, እስከ, ስለ, ከ, አንድ, የ, በአንድ, እና, ግን, ወይም, እናም, እንዲሁም, በዚህ, ይህ, ነገር, ሲል, ምንም,
    ይህም, እሱ, እኔ, ይሄ, ምክንያቱም, ያ]
  previous: [ላይ, ጋር, ውስጥ, በላይ, ዉስጥ, ለማድረግ, ነው, ነበር, ያለው, ደግሞ, ናቸው, ይሆናል, መሆን, ነዉ, ቤት, ሁኔታ, ሲሆን,
    አይነት, እንደሆነ, ብሎ, ተናግረዋል, ቤቶች, ሆኖ, ስራ, ያለ, ያለውን, የሆነው, መልኩ, ያሉ, ቤቱ, ተብሎ, አድርጓል, ገልፀዋል, የሆኑ, ግዜ,
    ዓመቱ, ሁሉ, ይችላል, አይደለም, በማለት, ምክንያት, ከሆነ]
traits:
  adjectives-follow: false
  articles: false
  case-endings: true
  compounds: false
  inflection: true
  negative-affix: true
  possessive-endings: true
  postpositions: true
  subject-endings: true
  verb-last: true
