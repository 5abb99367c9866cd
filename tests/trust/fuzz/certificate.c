// libFuzzer target for the checker. An input is a run over several files, parted by NUL. Each gets
// the same verdict when the run is repeated, and the last also serves as the specification.
#include "certificate.h"
#include "failure.h"

#include <string.h>

static const char *verdict_on(const char *file, Text specification) {
    Verdict verdict =
        check_certificate("fuzz", file, strlen(file), (Input){"fuzz", .text = specification});
    return verdict.rejection ? verdict.rejection : verdict.theorems.items[0].statement;
}

// Outside `attempt`, a failure aborts, which is a finding.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    memory_adopt_gmp();
    Text bytes = {0}, last = {0};
    text_append(&bytes, (const char *)data, size);
    check_certificate("fuzz", bytes.bytes, bytes.length,
                      (Input){"fuzz", .text = last}); // as one file, which may be UTF-16
    Names files = {0}, verdicts = {0};
    for (size_t at = 0; at <= size; at += strlen(bytes.bytes + at) + 1)
        PUSH(files, bytes.bytes + at);
    text_add(&last, files.items[files.count - 1]);
    for (size_t i = 0; i < files.count; i++)
        PUSH(verdicts, verdict_on(files.items[i], last));
    for (size_t i = 0; i < files.count; i++)
        REQUIRE(strcmp(verdict_on(files.items[i], last), verdicts.items[i]) == 0,
                "file %zu got another verdict the second time", i);
    release_all();
    return 0;
}
