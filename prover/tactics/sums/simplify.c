#include "tactics/sums/simplify.h"

#include "algebra/kinds.h"

enum { MOST_PASSES = 40 };

static const Equation *recall(const Map *map, Term term) {
    return map_get(map, term->id);
}

static Equation remember(Map *map, Term term, Equation equation) {
    map_put(map, term->id, ALLOCATED(equation));
    return equation;
}

static Equation rewriting_of(Facts *facts, Term normal) {
    const Equation *known = recall(&facts->rewritten, normal);
    if (known)
        return *known;
    // A sum that comes up again while it is being closed is left as it is.
    remember(&facts->rewritten, normal, NO_EQUATION);
    Equation equation = normal->kind == SUM ? simplify_further(facts, simplify_sum(facts, normal))
                                            : simplify_operator(facts, normal);
    return remember(&facts->rewritten, normal, equation);
}

typedef struct {
    Facts *facts;
    Equations found;
    Map outcomes; // from a term's id: the term if something in it is rewritten, else the pass
} SimplifyPass;

// The closed form of a sum of integers may be a quotient, which cannot stand everywhere.
static void keep_whole(Equations *found, size_t start) {
    size_t kept = start;
    for (size_t i = start; i < found->count; i++)
        if (found->items[i].from->sort != SORT_INTEGER || found->items[i].to->sort == SORT_INTEGER)
            found->items[kept++] = found->items[i];
    found->count = kept;
}

// Finds the innermost parts that can be rewritten.
static bool gather(SimplifyPass *pass, Term term) {
    if (term->kind == NUMBER || (!is_pointwise(term) && term->kind != SUM))
        return false;
    const void *outcome = map_get(&pass->outcomes, term->id);
    if (outcome)
        return outcome == term;
    bool rewritten = false;
    size_t earlier = pass->found.count;
    for (size_t i = 0; i < term->count && !term_binds(term, i); i++)
        rewritten |= gather(pass, term->args[i]);
    if (is_integer_operator(term))
        keep_whole(&pass->found, earlier);
    if (!rewritten) {
        Equation equation = rewriting_of(pass->facts, term);
        rewritten = changes(equation);
        if (rewritten)
            PUSH(pass->found, equation);
    }
    map_put(&pass->outcomes, term->id, rewritten ? (const void *)term : pass);
    return rewritten;
}

Equation simplify_under(Facts *facts, Term term) {
    Term normal = normalise(term);
    const Equation *known = recall(&facts->simplified, normal);
    if (known)
        return (Equation){term, known->to, known->proof};
    Equation total = unchanged(term);
    for (size_t i = 0; i < MOST_PASSES; i++) {
        SimplifyPass pass = {.facts = facts};
        bool found = gather(&pass, total.to);
        map_clear(&pass.outcomes);
        Equation step = found ? rewrite(facts, total.to, pass.found) : NO_EQUATION;
        release(pass.found.items);
        if (!changes(step))
            break;
        total = chain(facts, total, step);
    }
    return remember(&facts->simplified, normal, total);
}

Equation simplify_further(Facts *facts, Equation equation) {
    return changes(equation) ? chain(facts, equation, simplify_under(facts, equation.to))
                             : equation;
}

Equation simplify_by_cases(Facts *facts, Term number, Term condition) {
    Equation yes = simplify_under(facts_assume(facts, condition), number);
    Equation no = simplify_under(facts_assume(facts, TERM(NOT, condition)), number);
    return join_cases(facts, condition, yes, no);
}

Step holds_simplified(Facts *facts, Term formula) {
    Equation simpler = simplify_under(facts, formula);
    return prove_through(facts, simpler, holds(facts, simpler.to));
}

Step establish(Facts *facts, Term formula) {
    Equation simpler = simplify_under(facts, formula);
    return prove_through(facts, simpler, prove(facts, simpler.to, NO_STEPS));
}

Step cancels(Facts *facts, Term number) {
    Step nonzero = holds(facts, TERM(UNEQUAL, number, term_long(0)));
    Term product = TERM(DIVIDE, number, number);
    return nonzero ? rule_inverse(under(facts, TERM(EQUAL, product, term_long(1))), STEPS(nonzero),
                                  number)
                   : NULL;
}
