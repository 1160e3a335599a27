version: 1
function-words: {article: [the, a], preposition: [of, in], auxiliary: [has], copula: [is]}
