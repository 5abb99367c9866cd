#!/usr/bin/env bash
# Runs libFuzzer on a reader under ASan and UBSan. Needs clang and libclang-rt-dev.
#
#   tests/trust/fuzz.sh source|certificate [SECONDS [SEED_FOLDER...]]
#
# Inputs and findings stay in build/fuzz/, so a second run goes on from the first.
set -euo pipefail
root=$(dirname "$(readlink -f "$0")")/../..
target=${1:?name a target: source or certificate}
work=$root/build/fuzz/$target
mkdir -p "$work/inputs"

sources=("$root"/format/*.c "$root/tests/trust/fuzz/$target.c")
pattern='*.phl'
options=(-timeout=600 -print_final_stats=1)
if [[ $target == certificate ]]; then
    pattern='*.cert.yaml'
    for file in "$root"/checker/*.c; do
        [[ $file == */main.c || $file == */options.c ]] || sources+=("$file")
    done
    python3 -B "$root/tests/trust/cases.py" "$work/inputs"
    # A valid certificate can ask for any amount of work, so only a crash is a finding.
    options=(-fork=1 -timeout=10 -ignore_timeouts=1 -ignore_ooms=1)
fi
clang -std=c17 -D_GNU_SOURCE -DPHL_LIBRARY='""' -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
    -I "$root/format" -I "$root/checker" "${sources[@]}" -lgmp -lyaml -o "$work/fuzzer"

find "$root"/{corpus,tests} "${@:3}" -name "$pattern" -size -16k -exec cp --backup=t -t "$work/inputs" {} \;
# Every word and sign that the readers know is a string in their code.
LC_ALL=C grep -ohE '"[]!#-[^-~]{2,20}"' "${sources[@]}" | sort -u >"$work/words"

ulimit -s 524288 # as deep as the stack that both programs make for themselves
time "$work/fuzzer" -max_total_time="${2:-1800}" -max_len=4096 -rss_limit_mb=4096 \
    -dict="$work/words" -artifact_prefix="$work/" "${options[@]}" "$work/inputs"
