# Without transliteration
content: {transliteration-weight: 0}
