#!/usr/bin/env bash
# usage: certify.sh PHL CORPUS
# Proves every source of the corpus that has a theorem again, and stores its certificate beside it.
set -euo pipefail
phl=$1 corpus=$2 largest_bytes=1000000 failed=0

while IFS= read -r -d '' source; do
    if ! verdicts=$("$phl" prove --strict --timeout 600 "$source" 2>&1); then
        [[ $verdicts == "$source:1:1: error: this file has no theorem"* ]] && continue
        printf '%s: not proved without a warning\n%s\n' "$source" "$verdicts" >&2
        failed=1
    elif (($(wc -c <"${source%.phl}.cert.yaml") > largest_bytes)); then
        echo "$source: its certificate is over a megabyte; move it to tests/benchmark/cases" >&2
        failed=1
    else
        echo "$source: proved"
    fi
done < <(find "$corpus" -name '*.phl' -print0 | sort -z)
exit $failed
