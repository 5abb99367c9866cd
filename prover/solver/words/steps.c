// Equational reasoning on words.
#include "solver/words/internal.h"

#include <string.h>

Term word_hole(Words *words, size_t index) {
    Terms *holes = CONTEXT_LOCAL(words->context, Terms);
    while (holes->count <= index)
        PUSH(*holes, fresh_variable(&words->context->source->scope, "word", SORT_INTEGER));
    return holes->items[index];
}

const void *word_keep(Map *map, uint64_t key, const void *value, size_t size) {
    void *kept = memcpy(allocate(1, size), value, size);
    map_put(map, key, kept);
    return kept;
}

Term all_but_last(Term bitwise) {
    return term_make(bitwise->kind, bitwise->count - 1, bitwise->args);
}

Claim word_claim(Words *words, Term formula) {
    spend(4);
    return claim_implication(words->given, formula);
}

WordEquation word_unchanged(Term term) {
    return (WordEquation){term, normalise(term), NULL};
}

WordEquation word_equation(Term from, Term to, Step proof) {
    return (WordEquation){from, normalise(to), normalise(to) == normalise(from) ? NULL : proof};
}

WordEquation word_reversed(WordEquation equation) {
    return word_equation(equation.to, equation.from, equation.proof);
}

static Term at_right_sides(Words *words, Term pattern, WordEquations parts) {
    Terms holes = {0}, values = {0};
    spend(parts.count);
    for (size_t i = 0; i < parts.count; i++) {
        APPEND(holes, word_hole(words, i));
        APPEND(values, parts.items[i].to);
    }
    return substitute(pattern, holes.count, holes.items, values.items);
}

Step word_transfer(Words *words, Term pattern, WordEquations parts, Steps uses) {
    Changes changes = {0};
    Terms holes = {0}, values = {0};
    for (size_t i = 0; i < parts.count; i++) {
        WordEquation part = parts.items[i];
        if (part.proof) {
            PUSH(uses, part.proof);
            APPEND(changes, (Change){word_hole(words, i), part.from, part.to});
        } else {
            APPEND(holes, word_hole(words, i));
            APPEND(values, part.to);
        }
    }
    Claim claim = word_claim(words, at_right_sides(words, pattern, parts));
    if (!changes.count)
        return rule_resolution(claim, uses);
    return rule_congruence(claim, uses, substitute_all(pattern, holes, values), changes);
}

WordEquation word_rewrite(Words *words, WordEquation start, Term pattern, WordEquations parts) {
    Term to = normalise(at_right_sides(words, pattern, parts));
    if (to == start.to)
        return start;
    Term equation = TERM(EQUAL, start.from, pattern);
    return word_equation(start.from, to, word_transfer(words, equation, parts, STEPS(start.proof)));
}

WordEquation word_by_monomials(Words *words, Term normal, WordEquation (*rewrite)(Words *, Term)) {
    Polynomial polynomial = polynomial_of(normal);
    Terms pattern = {0};
    WordEquations parts = {0};
    EACH(monomial, polynomial) {
        APPEND(pattern, TERM(MULTIPLY, monomial->coefficient, word_hole(words, parts.count)));
        APPEND(parts, rewrite(words, monomial->product));
    }
    return word_rewrite(words, word_unchanged(normal), term_make(ADD, pattern.count, pattern.items),
                        parts);
}

WordEquation word_chain(Words *words, WordEquation first, WordEquation second) {
    if (!first.proof)
        return (WordEquation){first.from, second.to, second.proof};
    return word_rewrite(words, first, word_hole(words, 0), EQUATIONS(second));
}

Step word_by_cases(Words *words, Term pattern, Term choice, Steps uses) {
    Term hole = word_hole(words, 0), goal = substitute_one(pattern, hole, choice);
    Steps cases = {0};
    for (size_t i = 1; i <= 2; i++) {
        Term condition = i == 1 ? choice->args[0] : TERM(NOT, choice->args[0]);
        Term taken = TERM(EQUAL, choice, choice->args[i]);
        Steps known = steps_of(uses.count, uses.items);
        PUSH(known, rule_definition(claim_implication(condition, taken), NO_STEPS, choice));
        PUSH(cases, rule_congruence(claim_clause(TERMS(words->given, condition), TERMS(goal)),
                                    known, pattern, CHANGES({hole, choice, choice->args[i]})));
    }
    release((void *)uses.items);
    return rule_resolution(word_claim(words, goal), cases);
}

Step word_by_values(Words *words, Term pattern, Term number) {
    Term hole = word_hole(words, 0);
    Interval range = words_interval(words, number);
    Steps uses =
        STEPS(rule_evaluation(claim_implication(between(range.low, hole, range.high), pattern)));
    word_bound(words, number, range.low, range.high, &uses);
    return rule_instance(word_claim(words, substitute_one(pattern, hole, number)), uses,
                         BINDINGS({hole, number}));
}
