#include "cli/command.h"
#include "cli/output.h"
#include "failure.h"

#include <stdio.h>

typedef struct {
    int count;
    char **words;
    int code;
} Invocation;

static void dispatch(void *context) {
    Invocation *invocation = context;
    invocation->code = command_dispatch(invocation->count, invocation->words);
}

static void *run(void *context) {
    const char *problem = attempt(dispatch, context);
    if (problem) {
        fprintf(stderr, "%s\n", text_for_terminal(problem));
        ((Invocation *)context)->code = EXIT_USAGE;
    }
    return NULL;
}

int main(int count, char **words) {
    Invocation invocation = {count, words, EXIT_USAGE};
    output_guard();
    if (!run_on_deep_stack(run, &invocation))
        fputs("phl: out of memory: there is no room for the stack\n", stderr);
    return output_finish() ? invocation.code : EXIT_USAGE;
}
