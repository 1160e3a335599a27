#!/usr/bin/env bash
# Builds for 64-bit ARM, and checks under QEMU that it gives the same bytes as a build for this CPU.
#
# Usage: eval/arm.sh NATIVE_PROGRAM
# It needs Rust's standard library for the target, Debian's gcc-aarch64-linux-gnu,
# libc6-dev-arm64-cross and qemu-user, and it downloads minilm.
set -euo pipefail
native=$(realpath "${1:?usage: eval/arm.sh NATIVE_PROGRAM}")
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

target=aarch64-unknown-linux-gnu
export QEMU_LD_PREFIX=/usr/aarch64-linux-gnu
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER=qemu-aarch64
flags=(--locked --ignore-rust-version --target "$target")

# The kernels against their plain twins.
cargo test "${flags[@]}" --lib -- knowledge::stats knowledge::encoder knowledge::syntax support::
cargo build "${flags[@]}"
program=${CARGO_TARGET_DIR:-target}/$target/debug/rulealign

cut -f1,2 eval/sample/en-ar.tsv >"$scratch/corpus"
head -n 3 "$scratch/corpus" >"$scratch/three"

# Writes a model, its links and an encoder's links into the folder $1, by the command that follows.
results() {
    local folder=$scratch/$1
    shift
    mkdir "$folder"
    "$@" align "$scratch/corpus" --pair en-ar --format jsonl --save-model "$folder/model" -o "$folder/links" -q
    for precision in int8 float32; do
        "$@" align "$scratch/three" --model "$folder/model" --format jsonl -o "$folder/$precision" -q \
            --encoder minilm --encoder-precision "$precision"
    done
}

results native "$native"
# The Cortex-A53 has no dot products of bytes, and the Neoverse N1 has.
for cpu in cortex-a53 neoverse-n1; do
    results "$cpu" qemu-aarch64 -cpu "$cpu" "$program"
    diff --brief --recursive "$scratch/native" "$scratch/$cpu"
    echo "$cpu: the same bytes"
done
