#!/usr/bin/env bash
# Makes the built-in starters in lexicons/starters/, and the outlines and parsers in grammars/learnt/.
# It takes about ten minutes.
#
# Usage: scripts/build_starters.sh DATA [PROGRAM]
#
# DATA/ntrex/ holds NTREX-128 as NAME.txt.gz, for each NAME in ntrex-codes.tsv and for `eng`.
# DATA/en-ar/ and DATA/en-ar.modern/ hold the Arabic corpora that docs/accuracy.md describes.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
data=${1:?give the folder of data sets}
program=${2:-$root/target/release/rulealign}
ntrex='NTREX-128 (Federmann, Kocmi and Xin 2022), CC BY-SA 4.0'
arabic='the Berean Standard and Van Dyck Bibles and study notes (BibleAquifer), PUD, NTREX-128,'
arabic+=' FLORES, TICO-19, XQuAD and Tatoeba, CC BY-SA 4.0'

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/starters"

# Writes the NTREX translations with these names, and the English beside each.
gather() {
    : >"$work/english"
    : >"$work/other"
    for name in "$@"; do
        gzip -dc "$data/ntrex/eng.txt.gz" >>"$work/english"
        gzip -dc "$data/ntrex/$name.txt.gz" >>"$work/other"
    done
}

learn_grammar() {
    "$program" learn-grammar "$work/english" "$work/other" --pair "en-$1" --tokenize --no-starter \
        --quiet -o "$work"
}

while read -r code names; do
    [[ $code == '#'* ]] && continue
    echo "$code" >&2
    read -ra translations <<<"$names"
    gather "${translations[@]}"
    # A language's regional translations go into one starter, which then needs twice the links.
    min_count=0.0625
    [[ $names == *' '* ]] && min_count=0.125
    "$program" starter "$work/english" "$work/other" --pair "en-$code" --tokenize --quiet \
        --min-count "$min_count" --credit "$ntrex" --shared-words "$work/starters/en.words" \
        -o "$work/starters/en-$code.starter"
    # One grammar serves all of a language's scripts, since a pair need not say which it has.
    [[ $code == *_* ]] && continue
    read -ra translations <<<"$(grep -E "^$code(_[a-z]+)?\s" "$root/scripts/ntrex-codes.tsv" | cut -f2 | xargs)"
    gather "${translations[@]}"
    learn_grammar "$code"
done <"$root/scripts/ntrex-codes.tsv"

gzip -dc "$data"/en-ar{,.modern}/corpus.txt.gz >"$work/arabic"
"$program" starter "$work/arabic" --pair en-ar --min-count 2 --credit "$arabic" --quiet \
    -o "$work/starters/en-ar.starter"
gather arb
learn_grammar ar

rm -rf "$root/lexicons/starters" "$root/grammars/learnt"
mv "$work/starters" "$root/lexicons/starters"
mv "$work/grammars/learnt" "$root/grammars/learnt"
chmod 644 "$root"/lexicons/starters/* "$root"/grammars/learnt/*
