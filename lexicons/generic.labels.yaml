# What `project` needs to know of function words.
version: 1
# The classes of articles, adpositions and their like. A span gains such a word at its edge only if the
# source's span has a function word for it. In a language without word lists, they are the function
# words that mostly translate these, or nothing.
markers: [article, preposition, postposition, compound-postposition, contraction, genitive, case-particle, attributive]
