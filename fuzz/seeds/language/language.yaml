# evlerde nimembaca 1990'da
version: 1
units: {verb: ["* et-|ed-"]}
patterns: {long: '.{9,}'}
morphology:
  boundaries: "'"
  variants: {A: {a: aou, e: ei}, N: [m, ""]}
  prefixes: [{subject: ni}, {causative: meN}]
  suffixes: [{plural: lAr}, {locative: dA}]
  needs: {plural: locative}
  known-stems: [ev]
