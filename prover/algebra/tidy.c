#include "algebra/tidy.h"

#include "base/each.h"

// Folds the literals among the arguments into one, which a product has first and a sum last.
static Term tidy_list(Kind kind, size_t count, const Term *args) {
    Term unit = term_make(kind, 0, NULL);
    Term literal = unit;
    Terms others = {0};
    SCOPED_MAP(seen);
    for (size_t i = 0; i < count; i++) {
        bool nested = args[i]->kind == kind;
        for (size_t j = 0; j < (nested ? args[i]->count : 1); j++) {
            Term arg = nested ? args[i]->args[j] : args[i];
            if (term_is_literal(arg))
                literal = TERM(kind, literal, arg);
            else if ((kind != AND && kind != OR) || map_mark(&seen, arg->id))
                PUSH(others, arg);
        }
    }
    if (literal != unit && (kind == AND || kind == OR || term_is_long(literal, 0)))
        return literal;
    if (literal != unit)
        PUSH(others, literal);
    for (size_t i = others.count; literal != unit && kind == MULTIPLY && i-- > 0;)
        others.items[i] = i ? others.items[i - 1] : literal;
    return term_collect(kind, &others);
}

static Term tidy_part(Map *done, Term term) {
    Term result = term->count ? map_get(done, term->id) : term;
    if (result)
        return result;
    SCOPED Term *args = allocate(term->count, sizeof(Term));
    for (size_t i = 0; i < term->count; i++)
        args[i] = tidy_part(done, term->args[i]);
    Kind kind = term->kind;
    // The normal form drops a choice between equal numbers, but not between equal formulas.
    bool no_choice = kind == ITE && args[1] == args[2] && term->sort != SORT_FORMULA;
    if (no_choice || (kind == ITE && term_is_literal(args[0])))
        result = args[args[0]->kind == FALSITY ? 2 : 1];
    else if (kind == ADD || kind == MULTIPLY || kind == AND || kind == OR)
        result = tidy_list(kind, term->count, args);
    else
        result = term_rebuild(term, args);
    map_put(done, term->id, result);
    return result;
}

Term tidy(Term term) {
    SCOPED_MAP(done);
    return tidy_part(&done, term);
}

typedef struct {
    Terms summands; // in the order of their first occurrence
    Map factors;    // by summand
} Gathering;

static void gather(Gathering *gathering, Term factor, Term number) {
    if (number->kind == ADD) {
        for (size_t i = 0; i < number->count; i++)
            gather(gathering, factor, number->args[i]);
    } else if (number->kind == DIVIDE && number->args[1]->kind == NUMBER) {
        gather(gathering, TERM(DIVIDE, factor, number->args[1]), number->args[0]);
    } else if (number->kind == MULTIPLY && number->args[0]->kind == NUMBER) {
        gather(gathering, TERM(MULTIPLY, factor, number->args[0]),
               term_make(MULTIPLY, number->count - 1, number->args + 1));
    } else {
        Term summand = number->kind == NUMBER ? term_long(1) : number;
        factor = number->kind == NUMBER ? TERM(MULTIPLY, factor, number) : factor;
        Term earlier = map_get(&gathering->factors, summand->id);
        if (!earlier)
            PUSH(gathering->summands, summand);
        map_put(&gathering->factors, summand->id, earlier ? TERM(ADD, earlier, factor) : factor);
    }
}

Term gathered(Term number) {
    Gathering gathering = {0};
    gather(&gathering, term_long(1), number);
    Terms summands = gathering.summands;
    Term common = term_long(1);
    for (size_t i = 0; i < summands.count; i++) {
        Term scaled = TERM(MULTIPLY, common, map_get(&gathering.factors, summands.items[i]->id));
        common = TERM(MULTIPLY, common, term_mpz(mpq_denref(scaled->number)));
    }
    EACH(summand, summands)
        *summand = TERM(MULTIPLY, common, map_get(&gathering.factors, (*summand)->id), *summand);
    map_clear(&gathering.factors);
    Term sum = tidy(term_collect(ADD, &summands));
    return term_is_long(common, 1) ? sum : TERM(DIVIDE, sum, common);
}
