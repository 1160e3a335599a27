#!/usr/bin/env bash
# Installs the last commit in each way that users do. Each program must then run the demo and align
# a corpus from an empty folder, with the sources gone.
#
# Usage: eval/install.sh [package] [git] [wheel]      (default: all three)
# Set CARGO_TARGET_DIR to keep the built dependencies for the next run.
set -euo pipefail

repository=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
commit=$(git -C "$repository" rev-parse HEAD)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$scratch/target}
mkdir -p "$CARGO_TARGET_DIR"
CARGO_TARGET_DIR=$(cd "$CARGO_TARGET_DIR" && pwd)
export CARGO_TARGET_DIR
unset RULEALIGN_RESOURCES
most_bytes=10000000

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# Each way installs into the folder $1, and may use $scratch/source, a fresh clone.
from_package() {
    local id version crate bytes
    (cd "$scratch/source" && cargo package --quiet --locked --workspace --no-verify)
    id=$(cd "$scratch/source" && cargo pkgid)
    version=${id##*[@#]}
    # It is built from the archives alone.
    rm -rf "$scratch/source"
    mkdir -p "$scratch/source/.cargo"
    echo '[patch.crates-io]' >"$scratch/source/.cargo/config.toml"
    for crate in rulealign rulealign-grammars rulealign-lexicons; do
        bytes=$(wc -c <"$CARGO_TARGET_DIR/package/$crate-$version.crate")
        ((bytes < most_bytes)) || fail "the package $crate has $bytes bytes"
        echo "ok: the package $crate has $bytes bytes"
        tar -xzf "$CARGO_TARGET_DIR/package/$crate-$version.crate" -C "$scratch/source" -m
        # The data crates stand in for the copies that a registry would have.
        [[ $crate == rulealign ]] ||
            echo "$crate.path = '$crate-$version'" >>"$scratch/source/.cargo/config.toml"
    done
    (cd "$scratch/source" && cargo install --quiet --path "rulealign-$version" --root "$1")
}

from_git() {
    cargo install --quiet --locked --git "file://$scratch/source" --root "$1" rulealign
}

from_wheel() {
    python3 -m venv "$1"
    export PIP_DISABLE_PIP_VERSION_CHECK=1
    "$1/bin/pip" wheel --quiet --no-deps --wheel-dir "$scratch/wheels" "$scratch/source"
    "$1/bin/pip" install --quiet --no-index "$scratch"/wheels/rulealign-*-abi3-*.whl
}

try_out() {
    local way=$1 program=$scratch/$1/bin/rulealign
    mkdir "$scratch/empty-$way"
    cd "$scratch/empty-$way"
    "$program" demo >demo.txt
    grep -q AER demo.txt || fail "$way: the demo gave no scores"
    "$program" align "$scratch/corpus.tsv" --quiet -o links.txt
    (($(grep -c '[0-9]-[0-9]' links.txt) == $(wc -l <"$scratch/corpus.tsv"))) ||
        fail "$way: not every pair has links"
    [[ -f $scratch/links.txt ]] || cp links.txt "$scratch/links.txt"
    cmp -s links.txt "$scratch/links.txt" || fail "$way: the links differ from the first way's"
    if [[ $way == wheel ]]; then
        "$scratch/wheel/bin/python" - "$scratch/corpus.tsv" <<'PYTHON' | cmp -s - links.txt ||
import sys, rulealign
pairs = [line.split("\t") for line in open(sys.argv[1], encoding="utf-8")]
print(*rulealign.Aligner(rulealign.Model.train(pairs)).align_batch(pairs), sep="\n")
PYTHON
            fail "wheel: the module's links differ from the command's"
    fi
    echo "ok: installed from the $way, it runs the demo and aligns a corpus"
}

(($#)) || set -- package git wheel
for way; do
    [[ $way =~ ^(package|git|wheel)$ ]] || fail "there is no way '$way'; use package, git or wheel"
done
git -C "$repository" show "$commit:eval/sample/en-ar.tsv" | cut -f 1,2 >"$scratch/corpus.tsv"
for way; do
    cd "$scratch"
    git clone --quiet --no-checkout "$repository" source
    git -C source checkout --quiet -B installed "$commit"
    "from_$way" "$scratch/$way"
    rm -rf "$scratch/source"
    try_out "$way"
done
