#include "logic/deterministic/repeats.h"

#include "base/each.h"
#include "program/commands.h"
#include "proof/rules.h"
#include "tactics/rules.h"

enum { FEWEST_CALLS = 3 };

// How a statement or a block stands in a sequence.
typedef struct {
    size_t times;
    Term follower; // if it is always the same
    Step keeps;    // once that is proved
} Usage;

static Usage *usage_of(Map *usages, Term command) {
    if (!map_get(usages, command->id))
        map_put(usages, command->id, allocate(1, sizeof(Usage)));
    return map_get(usages, command->id);
}

static Map usages_in(Terms commands) {
    Map usages = {0};
    for (size_t i = 0; i < commands.count; i++) {
        Usage *usage = usage_of(&usages, commands.items[i]);
        Term next = i + 1 < commands.count ? commands.items[i + 1] : NULL;
        usage->follower = !usage->times++ || usage->follower == next ? next : NULL;
    }
    return usages;
}

static Term in_sequence(const Term *commands, size_t count) {
    Term sequence = count ? commands[count - 1] : NULL;
    for (size_t i = count; i-- > 1;)
        sequence = TERM(SEQUENCE, commands[i - 1], sequence);
    return sequence;
}

// The longest runs of statements that occur only together.
static Terms blocks_of(Terms statements) {
    Map usages = usages_in(statements);
    Terms blocks = {0};
    for (size_t first = 0, last = 0; last < statements.count; last++) {
        const Usage *usage = usage_of(&usages, statements.items[last]);
        if (usage->follower && usage_of(&usages, usage->follower)->times == usage->times)
            continue;
        PUSH(blocks, in_sequence(statements.items + first, last + 1 - first));
        first = last + 1;
    }
    return blocks;
}

// From `step`, which is about what comes after the optional `command`.
static Step preceded(Context *context, Term pre, Term command, Step step, unsigned effort) {
    if (!step || !command)
        return step ? triple_consequence(context, step, pre, step->claim.post, NO_STEPS) : NULL;
    Step first =
        context->subgoals->triple(context, (Triple){pre, command, step->claim.pre}, effort);
    return first ? rule_seq(first, step) : NULL;
}

// The blocks from `first` up to `end` keep the assertion.
static Step keeping(Context *context, Triple triple, Terms blocks, size_t first, size_t end,
                    Term assertion, unsigned effort) {
    Term tail = in_sequence(blocks.items + end, blocks.count - end);
    Step rest =
        tail ? context->subgoals->triple(context, (Triple){assertion, tail, triple.post}, effort)
             : NULL;
    if (tail && !rest)
        return NULL;
    Map usages = {0};
    for (size_t i = end; i-- > first;) {
        Usage *usage = usage_of(&usages, blocks.items[i]);
        if (!usage->keeps)
            usage->keeps = context->subgoals->triple(
                context, (Triple){assertion, blocks.items[i], assertion}, effort);
        if (!usage->keeps)
            return NULL;
        rest = rest ? rule_seq(usage->keeps, rest) : usage->keeps;
    }
    rest = triple_consequence(context, rest, assertion, triple.post, NO_STEPS);
    return preceded(context, triple.pre, in_sequence(blocks.items, first), rest, effort);
}

Step prove_by_repeats(Context *context, Triple triple, unsigned effort) {
    if (!(triple.command->traits & HAS_LOOP))
        return NULL;
    Terms blocks = blocks_of(statements_of(triple.command));
    Map usages = usages_in(blocks);
    size_t first = 0, end = 0;
    for (size_t i = 0; i < blocks.count; i++)
        if (blocks.items[i]->traits & HAS_LOOP &&
            usage_of(&usages, blocks.items[i])->times >= FEWEST_CALLS) {
            first = end ? first : i;
            end = i + 1;
        }
    Step step = end ? keeping(context, triple, blocks, first, end, triple.post, effort) : NULL;
    if (!step && end && triple.pre != triple.post)
        step = keeping(context, triple, blocks, first, end, triple.pre, effort);
    return step;
}
