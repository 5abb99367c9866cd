#!/usr/bin/env bash
# usage: certify.sh PHL CORPUS
# Proves every source of the corpus outside slow/ again, and keeps the certificates that are small
# enough to store.
set -euo pipefail
phl=$1 corpus=$2 largest_bytes=200000 failed=0

while IFS= read -r -d '' source; do
    certificate=${source%.phl}.cert.yaml
    if ! verdicts=$("$phl" prove --timeout 600 "$source"); then
        printf '%s: not proved\n%s\n' "$source" "$verdicts" >&2
        failed=1
    elif (($(wc -c <"$certificate") >= largest_bytes)); then
        echo "$source: proved; the certificate is too large to store"
        rm "$certificate"
    else
        echo "$source: proved"
    fi
done < <(find "$corpus" -path "$corpus/slow" -prune -o -name '*.phl' -print0 | sort -z)
exit $failed
