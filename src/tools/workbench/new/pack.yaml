# Rules for $PAIR. Phase I links content words; these rules then place what is left.
#
#   rulealign rules check ...    finds slips in this file
#   rulealign rules test ...     runs the examples below
#   rulealign rules score ...    shows what each rule is worth, and which errors remain
#   rulealign explain ...        shows what happened to one pair, or why a link is missing
version: 1

# The rules of this pack run first. `rulealign rules show` lists them. To switch one off, add an
# entry below: {id: its-id, enabled: false}
extends: $BASE
$LANGUAGES
# Settings of Phase I. `rulealign tune` fits them to a gold standard.
# content:
#   threshold: 0.6

attach:
  rules:
    # A rule finds some words, and then links or unlinks two of them. This one is a pattern to
    # copy. It is switched off, since gold standards differ on such links.
    - id: function-word-joins-next-word
      about: A function word without a counterpart goes where the next word went.
      enabled: false
      find:
        # The first node is where the search starts. `main` is $MAIN, and `other` is $OTHER.
        # More tests: form, class, prefix, suffix, regex; with a parser, tag and relation.
        word: {side: main, kind: function, linked: false}
        # Each later node is tied to an earlier one. Others: head-of, child-of, nearest-after.
        next: {just-after: word, kind: content}
        # `linked-to` crosses to the opposite side.
        partner: {linked-to: next}
      link: [word, partner]
      # Positions count from 0. An example without `adds` is one in which the rule must not fire.
$EXAMPLES
