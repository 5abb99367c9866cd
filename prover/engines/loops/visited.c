// A post that reads a few cells, each of which is written only in the round whose counter points at
// it. All other rounds leave it alone, so the preterm is that of those few rounds.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/loops/certify.h"
#include "program/counter.h"
#include "solver/solver.h"
#include "tactics/pruning.h"

enum { MAX_VISITS = 6 };

// The values of the counter that the term tests for, with those of later rounds first as far as
// that is known.
static Terms tested_rounds(Loop *loop, Counter counter, Term term) {
    Terms rounds = {0};
    EACH_VALUE(test, subterms_of_kind(term, EQUAL)) {
        Term round = solved_for(difference_of(test), counter.variable);
        if (!round || !loop_is_unchanging(loop, round) || !terms_include(&rounds, round))
            continue;
        for (size_t i = 0; i + 1 < rounds.count && rounds.count <= MAX_VISITS; i++) {
            Term *last = &rounds.items[rounds.count - 1], other = rounds.items[i];
            if (surely(loop->context, loop->inside,
                       TERM(counter.step > 0 ? AT_LEAST : AT_MOST, *last, other))) {
                rounds.items[i] = *last;
                *last = other;
            }
        }
    }
    return rounds;
}

Step by_visited_cells(Loop *loop) {
    Counter counter = loop->carries_array ? counter_of(loop->command) : (Counter){0};
    if (!counter.variable || loop->post->traits & HAS_QUANTIFIER ||
        occurs(counter.variable, loop->post))
        return NULL;
    Term later = loop_after_round(loop, loop->post);
    Terms rounds = later ? tested_rounds(loop, counter, later) : NO_TERMS;
    Term elsewhere = JOINED(AND, round, rounds, TERM(UNEQUAL, counter.variable, round));
    if (!rounds.count || rounds.count > MAX_VISITS ||
        !surely(loop->context, conjoined(loop->inside, elsewhere), TERM(EQUAL, later, loop->post)))
        return NULL;
    // The counter's present value, which the rounds in the guess must not move.
    Counter now = counter;
    now.variable = loop_auxiliary(loop, "now", SORT_INTEGER);
    Term guess = loop->post;
    EACH_VALUE(round, rounds) {
        Term before = loop_after_round(loop, guess);
        if (!before)
            return NULL;
        guess = TERM(ITE, between(counter_low(now), round, counter_high(now)),
                     substitute_one(before, counter.variable, round), guess);
    }
    guess = simplified_under(loop->context, loop->invariant.formula,
                             substitute_one(guess, now.variable, counter.variable));
    return certify_whole(loop, loop_completed(loop, guess, EQUAL), EQUAL);
}
