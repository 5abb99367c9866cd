// Events that must get through every round, so that their chance is a product over the rounds to
// come: one that speaks of every index, of which each round settles one more; and one that holds at
// first, and is lost for good once a round breaks it.
#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/loops/certify.h"
#include "engines/loops/survey.h"
#include "program/counter.h"
#include "solver/solver.h"
#include "tactics/pruning.h"

// The quantifiers of a post that the loop can change, and what they say of one index.
typedef struct {
    Terms formulas;
    Term index, condition;
} Conjunction;

static Conjunction conjunction_in(Loop *loop, Term post) {
    Conjunction all = {.index = loop_auxiliary(loop, "index", SORT_INTEGER),
                       .condition = term_truth(true)};
    EACH_VALUE(formula, subterms_of_kind(post, FORALL))
        if (!loop_is_unchanging(loop, formula)) {
            PUSH(all.formulas, formula);
            all.condition = conjoined(all.condition, term_open(formula->args[0], 1, &all.index));
        }
    return all;
}

// For the index that the present round settles: those at which the condition reads a cell that is
// written, and those next to the counter, since a write in a procedure does not show its index.
static Terms likely_indices(const Loop *loop, Conjunction all, Term counter) {
    Terms found = {0};
    EACH_VALUE(store, subterms_of_kind(loop->body, STORE))
        EACH_VALUE(cell, subterms_of_kind(all.condition, CELL))
            for (size_t i = 1; cell->args[0] == store->args[0] && i < cell->count; i++) {
                Term index = solved_for(term_minus(cell->args[i], store->args[i]), all.index);
                if (index && solved_for(term_minus(index, all.index), counter))
                    terms_include(&found, index);
            }
    terms_include_all(&found, TERMS(counter, plus(counter, 1), plus(counter, -1)));
    return found;
}

// The product of the chances from the present round to the last. It is a power if they are all the
// same, apart from those of 1 at indices outside the range of a quantifier.
static Term chance_of_the_rest(Loop *loop, Counter counter, Term chance) {
    Term now = counter.variable, common = chance;
    Term ends[2] = {counter_low(counter), counter_high(counter)};
    Term product = TERM(PRODUCT, ends[0], ends[1], term_abstract(chance, 1, &now));
    EACH_VALUE(test, comparisons_in(loop, chance))
        EACH_VALUE(cut, cuts_of(loop, test))
            for (int below = 0; cut.form == now && below < 2; below++) {
                Term side = TERM(below ? LESS : AT_LEAST, now, cut.at);
                if (!surely(loop->context, TERM(AND, loop->inside, TERM(NOT, side)),
                            TERM(EQUAL, chance, term_long(1))))
                    continue;
                common = simplified_under(loop->context, TERM(AND, loop->inside, side), common);
                ends[below] = TERM(below ? MIN : MAX, ends[below], plus(cut.at, -below));
            }
    Term rounds = plus(term_minus(ends[1], ends[0]), 1);
    if (occurs(now, common))
        return product;
    return TERM(POWER, common, common == chance ? rounds : TERM(MAX, rounds, term_long(0)));
}

// The chance that the present round meets the condition at the index that it settles. NULL if that
// depends on what earlier rounds did.
static Term chance_of_one(Loop *loop, Conjunction all, Counter counter, Term present) {
    Term now = counter.variable,
         afterwards = substitute_one(present, now, plus(now, -counter.step));
    Term chance = loop_after_round(
        loop, term_indicator(substitute_one(all.condition, all.index, afterwards)));
    chance = chance ? simplified_under(loop->context, loop->inside, chance) : NULL;
    return chance && loop_is_unchanging(loop, substitute_one(chance, now, term_long(0))) ? chance
                                                                                         : NULL;
}

// That the condition holds at all indices but those of the rounds to come.
static Term settled_so_far(Conjunction all, Counter counter, Term present) {
    Term now = counter.variable, last = substitute_one(present, now, counter.last);
    Term next = substitute_one(present, now, plus(now, counter.step));
    bool rises = term_is_long(normalise(term_minus(next, present)), 1);
    Term to_come = between(rises ? present : last, all.index, rises ? last : present);
    return TERM(FORALL, term_abstract(TERM(OR, to_come, all.condition), 1, &all.index));
}

static Term with_truth(Term term, Terms formulas, bool truth) {
    EACH_VALUE(formula, formulas)
        term = substitute_one(term, formula, term_truth(truth));
    return normalise(term);
}

// The chance where the conditions on what a round must hit, such as that it is in range, are met.
static Term at_best(Term chance) {
    Terms conditions =
        TERMS_FOR(choice, subterms_where(chance, term_is_indicator), choice->args[0]);
    return with_truth(
        chance, FILTERED(condition, conditions, condition->traits & (HAS_ARRAY | HAS_FUNCTION)),
        true);
}

// The condition where the post is not 0, if it is otherwise a number that no round changes.
static Term event_of(const Loop *loop, Term post) {
    EACH_VALUE(choice, subterms_of_kind(post, ITE)) {
        Terms event = TERMS(choice->args[0]);
        if (!loop_is_unchanging(loop, choice->args[0]))
            return term_is_long(with_truth(post, event, false), 0) &&
                           loop_is_unchanging(loop, with_truth(post, event, true))
                       ? choice->args[0]
                       : NULL;
    }
    return NULL;
}

Step by_lasting_event(Loop *loop) {
    Term post = normalise(loop->post), event = event_of(loop, post);
    Counter counter = counter_of(loop->command);
    if (!counter.variable || !event || loop->carries_array)
        return NULL;
    Term later = loop_after_round(loop, term_indicator(event));
    if (!later || !surely(loop->context, conjoined(loop->inside, TERM(NOT, event)),
                          TERM(EQUAL, later, term_long(0))))
        return NULL;
    Term chance = simplified_under(loop->context, conjoined(loop->inside, event), later);
    if (!loop_is_unchanging(loop, substitute_one(chance, counter.variable, term_long(0))))
        return NULL;
    Term rest = chance_of_the_rest(loop, counter, chance), guess = TERM(MULTIPLY, post, rest);
    if (rest->kind == PRODUCT && loop->goal.relation != EQUAL) // a bound is easier to compare
        return NULL;
    return certify_whole(loop, loop_completed(loop, guess, EQUAL), EQUAL);
}

Step by_settled_indices(Loop *loop) {
    Term post = normalise(loop->post);
    if (!(post->traits & HAS_QUANTIFIER) || !(post->traits & HAS_ARRAY))
        return NULL;
    Conjunction all = conjunction_in(loop, post);
    Term yes = with_truth(post, all.formulas, true), no = with_truth(post, all.formulas, false);
    if (!all.formulas.count || !loop_is_unchanging(loop, TERM(ADD, yes, no)))
        return NULL;
    Counter counter = counter_of(loop->command);
    EACH_VALUE(present, counter.variable ? likely_indices(loop, all, counter.variable) : NO_TERMS) {
        Term chance = chance_of_one(loop, all, counter, present);
        if (!chance)
            continue;
        Term gain = TERM(MULTIPLY, term_minus(yes, no),
                         term_indicator(settled_so_far(all, counter, present)));
        // A power is far easier to compare than a product, so a bound that is one goes first.
        Terms chances = TERMS(loop->goal.relation == EQUAL ? NULL : at_best(chance));
        terms_include(&chances, chance);
        EACH_VALUE(each, chances) {
            Kind relation = each == chance ? EQUAL : loop->goal.relation;
            Term guess =
                TERM(ADD, no, TERM(MULTIPLY, gain, chance_of_the_rest(loop, counter, each)));
            Step step = certify_whole(loop, loop_completed(loop, guess, relation), relation);
            if (step)
                return step;
        }
    }
    return NULL;
}
