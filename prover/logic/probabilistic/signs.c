#include "logic/probabilistic/signs.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "solver/solver.h"
#include "tactics/rules.h"

static Step sign_by_what_is_known(Context *context, PretermGoal goal) {
    Term sign = not_negative(goal.post);
    if (surely(context, term_truth(true), sign))
        return solver_prove(context, term_truth(true), sign);
    Step known = context->subgoals->forward(context, goal.given, goal.command);
    return surely(context, known->claim.post, sign)
               ? triple_consequence(context, known, goal.given, sign, NO_STEPS)
               : NULL;
}

Step sign_at_end(Context *context, PretermGoal goal) {
    Step sign = sign_by_what_is_known(context, goal);
    Triple triple = {goal.given, goal.command, not_negative(goal.post)};
    return sign ? sign : context->subgoals->triple(context, triple, goal.effort);
}

static Term mean_of(Term number) {
    return TERM(MEAN, normalise(number));
}

static Step only_triple(Step sign) {
    return sign->claim.kind == CLAIM_VALID ? NULL : sign;
}

// 1 and the sizes of the integer parameters, of which a bound on a variable is mostly a multiple.
static Term size_of_parameters(Context *context, PretermGoal goal) {
    Terms sizes = TERMS(term_long(1)), parameters = variables_of(goal.command, READS_PARAMETER);
    terms_include_all(&parameters, variables_of(goal.given, READS_PARAMETER));
    EACH_VALUE(parameter, parameters)
        if (parameter->sort == SORT_INTEGER)
            PUSH(sizes, surely(context, goal.given, not_negative(parameter))
                            ? parameter
                            : TERM(ABS, parameter));
    return term_collect(ADD, &sizes);
}

// e = ±(s ± e) ∓ s, for an s that reads no state.
static void add_shifted(Context *context, PretermGoal goal, Splits *splits) {
    static const long scales[] = {0, 1, 16, 1L << 20, 1L << 60};
    Term size = size_of_parameters(context, goal), number = goal.post;
    for (size_t i = 0; i < LENGTH(scales); i++)
        for (long side = 1; side >= -1; side -= 2) {
            Term shift = normalise(TERM(MULTIPLY, term_long(scales[i]), size));
            goal.post = normalise(TERM(ADD, shift, TERM(MULTIPLY, term_long(side), number)));
            Step sign = sign_by_what_is_known(context, goal);
            if (!sign)
                continue;
            Combination parts = {TERMS(term_long(side)), TERMS(mean_of(goal.post))};
            if (scales[i])
                combination_add(&parts, normalise(TERM(MULTIPLY, term_long(-side), shift)),
                                total_mass());
            PUSH(*splits, (SignedParts){parts, only_triple(sign)});
            return;
        }
}

static SignedParts difference_of_means(Term scale, Term first, Term second) {
    return (SignedParts){
        {TERMS(scale, TERM(NEGATE, scale)), TERMS(mean_of(first), mean_of(second))}, NULL};
}

Splits splits_by_sign(Context *context, PretermGoal goal) {
    Term number = goal.post, one = term_long(1), zero = term_long(0);
    Splits splits = {0};
    // A triple about a loop is slow to fail, so a first try goes by what is known.
    bool hurried = !goal.effort && goal.command->traits & HAS_LOOP;
    Step sign = hurried ? sign_by_what_is_known(context, goal) : sign_at_end(context, goal);
    if (sign) {
        PUSH(splits, (SignedParts){{TERMS(one), TERMS(mean_of(number))}, only_triple(sign)});
        return splits;
    }
    add_shifted(context, goal, &splits);
    // Squares keep a polynomial smooth, which the closed form of a loop needs.
    Term above = TERM(ADD, number, one), below = term_minus(number, one);
    if (goal.command->traits & HAS_LOOP)
        PUSH(splits,
             difference_of_means(TERM(DIVIDE, one, term_long(4)), TERM(MULTIPLY, above, above),
                                 TERM(MULTIPLY, below, below)));
    PUSH(splits,
         difference_of_means(one, TERM(MAX, number, zero), TERM(MAX, TERM(NEGATE, number), zero)));
    return splits;
}
