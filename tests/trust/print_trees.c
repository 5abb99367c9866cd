// Shows what the reader makes of sources, for readings.py. Each source on the standard input
// follows a line with its length in bytes. Each answer is a line of JSON.
#include "failure.h"
#include "printer.h"

#include <stdio.h>
#include <stdlib.h>

enum { LARGEST_SHOWN = 3000 };

#define NAME_OF(kind, ...) #kind,
static const char *const kinds[] = {KINDS(NAME_OF)};

static const char *role_of(Term variable) {
    switch (variable->symbol->role) {
    case ROLE_STATE: return "state";
    case ROLE_HOLE: return "?";
    case ROLE_PARAMETER: return variable->sort == SORT_REAL ? "real" : "logical";
    default: return "other";
    }
}

// [kind, detail, argument, …]
static void show_term(Term term) {
    printf("[\"%s\",\"", term->kind == VARIABLE ? role_of(term) : kinds[term->kind]);
    if (term->kind == NUMBER)
        gmp_printf("%Zx/%Zx", mpq_numref(term->number), mpq_denref(term->number));
    else if (term->kind == BOUND)
        printf("%u", term->loose);
    else if (term->kind == VARIABLE || term->kind == CALL)
        printf("%s", term->symbol->name);
    putchar('"');
    for (size_t i = 0; i < term->count; i++) {
        putchar(',');
        show_term(term->args[i]);
    }
    putchar(']');
}

static void show_last_theorem(void *context) {
    const Text *bytes = context;
    const Source *source = source_read("source", bytes->bytes, bytes->length);
    REQUIRE(source->theorems.count, "there is no theorem");
    const Theorem *theorem = &source->theorems.items[source->theorems.count - 1];
    const Term parts[] = {theorem->where, theorem->pre, theorem->command, theorem->post};
    for (size_t i = 0; i < LENGTH(parts); i++)
        REQUIRE(parts[i]->size <= LARGEST_SHOWN, "this passes the limit of what is shown");
    printf("{\"printed\":%s,\"probabilistic\":%s,\"parts\":[",
           text_for_json(theorem_text(theorem, NULL)), theorem->probabilistic ? "true" : "false");
    for (size_t i = 0; i < LENGTH(parts); i++) {
        show_term(parts[i]);
        printf(i + 1 < LENGTH(parts) ? "," : "]}\n");
    }
}

int main(void) {
    memory_adopt_gmp();
    for (char line[32]; fgets(line, sizeof line, stdin);) {
        Text bytes = {.length = strtoul(line, NULL, 10)};
        bytes.bytes = allocate(bytes.length + 1, 1);
        if (fread(bytes.bytes, 1, bytes.length, stdin) != bytes.length)
            return EXIT_FAILURE;
        const char *problem = attempt(show_last_theorem, &bytes);
        if (problem)
            printf("{\"refusal\":%s}\n", text_for_json(problem));
        terms_forget();
        release_all();
    }
    return EXIT_SUCCESS;
}
