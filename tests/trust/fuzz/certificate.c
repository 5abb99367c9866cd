// libFuzzer target for the checker. Whatever it accepts is printed, as phl-check would.
#include "certificate.h"
#include "evaluate.h"
#include "normal.h"
#include "printer.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    memory_adopt_gmp();
    Text bytes = {0};
    text_append(&bytes, (const char *)data, size);
    Verdict verdict = check_certificate("fuzz", bytes.bytes, bytes.length);
    for (size_t i = 0; i < verdict.theorems.count; i++)
        theorem_text(verdict.theorems.items[i].theorem, verdict.theorems.items[i].values.items);
    code_forget();
    normal_forget();
    terms_forget();
    release_all();
    return 0;
}
