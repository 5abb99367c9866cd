#include "solver/lemmas/bits.h"

#include "algebra/formulas.h"

enum { FEW_VALUES = 4 };

bool offer_about(Solver *solver, Term owner, Step lemma) {
    return model_violates(solver, lemma) && lemma_define(solver, owner, lemma);
}

bool list_operand_values(Solver *solver, Term atom) {
    Term *operands = arguments_of(atom);
    size_t listed = 0;
    for (size_t i = 0; i < atom->count; i++) {
        bool few = solver_has_few_values(solver, operands[i], FEW_VALUES);
        listed += few && operands[i]->kind != NUMBER;
        operands[i] = few ? model_literal(solver, operands[i]) : operands[i];
    }
    return listed && lemma_define(solver, atom, lemma_replacing(solver, atom, operands));
}

bool split_bitwise(Solver *solver, Term atom, Term a, Term b, Term n) {
    Term unit = TERM(POWER, term_long(2), n), parts[2];
    for (size_t i = 0; i < 2; i++) {
        Kind part = i ? MOD : DIV;
        parts[i] = TERM(EQUAL, TERM(part, atom, unit),
                        TERM(atom->kind, TERM(part, a, unit), TERM(part, b, unit)));
    }
    Claim claim = lemma_implication(not_negative(n), TERM(AND, parts[0], parts[1]));
    return lemma_define(
        solver, atom,
        (atom->kind == XOR ? rule_xor_split : rule_and_split)(claim, NO_STEPS, a, b, n));
}
