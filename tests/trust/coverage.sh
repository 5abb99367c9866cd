#!/usr/bin/env bash
# Branch coverage of checker/ and format/ by their own tests. Leaves annotated sources in build/coverage/.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/../.."
cmake -S . -B build/coverage -G Ninja -DCMAKE_BUILD_TYPE=None -DCMAKE_C_FLAGS=--coverage --log-level=WARNING
ninja -C build/coverage --quiet phl-check test_format test_checker
cd build/coverage
find . -name '*.gcda' -delete
tests/test_format
tests/test_checker
for part in checker format; do
    find "$part" -name '*.gcno' -exec gcov --branch-probabilities --branch-counts {} + | awk -v part="$part" '
        /^File/ { counted = /\.c.$/ }
        counted && /^(Lines executed|Taken at least once)/ {
            split($0, field, /:|% of /)
            hit[$1] += int(field[2] * field[3] / 100 + 0.5)
            all[$1] += field[3]
        }
        /^Creating/ { counted = 0 }
        END { printf "%s: %d of %d lines, %d of %d branches\n", part, hit["Lines"], all["Lines"], hit["Taken"], all["Taken"] }'
done
