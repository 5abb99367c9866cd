#include "checking.h"

#include "certificate.h"

#include <string.h>

void start_checking(void) {
    memory_adopt_gmp();
}

void stop_checking(void) {
    release_all();
}

const char *bytes_rejection(const char *bytes, size_t length) {
    Verdict verdict = check_certificate("c.yaml", bytes, length, (Input){0});
    cr_assert(!verdict.rejection == (verdict.theorems.count > 0));
    return verdict.rejection;
}

const char *rejection(const char *certificate) {
    return bytes_rejection(certificate, strlen(certificate));
}

void expect_verdict(const char *certificate, const char *reason, const char *file, size_t line) {
    const char *found = rejection(certificate);
    cr_expect(reason ? found && strstr(found, reason) : !found,
              "%s:%zu: expected: %s\n    found: %s", file, line, reason ? reason : "accepted",
              found ? found : "accepted");
}

char *replaced(const char *text, const char *old, const char *new) {
    const char *at = strstr(text, old);
    cr_assert(at, "'%s' does not occur in %s", old, text);
    return formatted("%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}
