#include "program/commands.h"

#include "base/each.h"
#include "source.h"

bool is_write(Term term) {
    return KIND_IS(term->kind, ANY_WRITE);
}

Term weights_condition(Term command) {
    for (size_t i = 1; command->kind == SAMPLE && i < command->count; i += 2)
        if (command->args[i]->traits & READS_STATE)
            return sample_weights_formula(command);
    return term_truth(true);
}

Terms statements_of(Term command) {
    Terms statements = {0};
    for (; command->kind == SEQUENCE; command = command->args[1])
        PUSH(statements, command->args[0]);
    PUSH(statements, command);
    return statements;
}

typedef struct {
    Terms found;
    Map seen;
} Targets;

static Term visit_assigned(Term term, void *context) {
    Targets *targets = context;
    if (is_write(term) && map_mark(&targets->seen, term->args[0]->id))
        PUSH(targets->found, term->args[0]);
    return is_write(term) || term->sort != SORT_COMMAND ? term : NULL;
}

Terms assigned_variables(Term command) {
    Targets targets = {0};
    term_walk(command, visit_assigned, &targets);
    map_clear(&targets.seen);
    return targets.found;
}
