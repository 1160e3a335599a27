#!/usr/bin/env bash
# Fuzzes each parser with libFuzzer, on a stable toolchain. It needs a C++ compiler.
#
#   fuzz/run.sh SECONDS [TARGET...]     SECONDS is for each target; SKIP_BUILD=1 reuses the last build
#
# An input that fails is kept in fuzz/artifacts/. Give it to the target's binary to see it fail again.
set -euo pipefail
seconds=${1:?usage: fuzz/run.sh SECONDS [TARGET...]}
shift
cd "$(dirname "$0")"
host=$(rustc -vV | sed -n 's/^host: //p')

if [ -z "${SKIP_BUILD:-}" ]; then
    # The same versions as the product's. Naming the target keeps the flags from build scripts.
    cp ../Cargo.lock .
    coverage=-Cllvm-args=-sanitizer-coverage
    RUSTFLAGS="--cfg fuzzing -Cpasses=sancov-module $coverage-level=4 $coverage-inline-8bit-counters \
        $coverage-pc-table $coverage-trace-compares" cargo build --release --target "$host"
fi

[ $# -gt 0 ] || set -- $(basename -s .rs targets/*.rs)
status=0
for target in "$@"; do
    mkdir -p "corpus/$target" artifacts
    seeds=$(find seeds -type d -name "$target")
    log="artifacts/$target.log"
    if RAYON_NUM_THREADS=1 "target/$host/release/$target" "corpus/$target" $seeds \
        -max_total_time="$seconds" -max_len=4096 -timeout=20 -rss_limit_mb=1024 \
        -artifact_prefix="artifacts/$target-" 2>"$log"; then
        echo "$target: $(tail -n 1 "$log")"
    else
        echo "$target: FAILED, see fuzz/$log"
        status=1
    fi
done
exit $status
