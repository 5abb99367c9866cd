#include "engines/games/relation.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "engines/games/parting.h"
#include "engines/risks/usage.h"
#include "program/commands.h"

Term ladder_rung(Ladder ladder) {
    return ladder.fallen < ladder.rungs.count ? ladder.rungs.items[ladder.fallen] : NULL;
}

// The value of each stand-in, in the free ones.
static Bindings definitions_of(const Relation *relation) {
    Bindings values = {0};
    EACH(varying, relation->varyings) {
        Term name = varying->stand_in, rung = ladder_rung(varying->definitions);
        PUSH(values, (Binding){name, rung ? substitute_listed(rung, values) : name});
    }
    return values;
}

GameSide relation_side(const Relation *relation, size_t side) {
    Bindings values = definitions_of(relation);
    GameSide result = relation->entries[side];
    EACH_VALUE(varying, relation->varyings)
        if (varying.side == side)
            result = side_assign(result, varying.variable, bindings_get(values, varying.stand_in));
    return result;
}

static bool has_twin(const Relation *relation, Bindings values, Term stand_in, size_t side) {
    EACH(other, relation->varyings)
        if (other->side != side &&
            bindings_get(values, other->stand_in) == bindings_get(values, stand_in))
            return true;
    return false;
}

// In the free stand-ins, or NULL.
static Term conjectured(const Relation *relation, Bindings values, Conjecture conjecture) {
    for (size_t i = 0; i < 2 && conjecture.arrays[0]; i++)
        if (has_twin(relation, values, conjecture.arrays[i], i))
            return NULL;
    Term rung = ladder_rung(conjecture.formulas);
    return rung ? substitute_listed(rung, values) : NULL;
}

Term relation_formula(const Relation *relation) {
    Bindings values = definitions_of(relation);
    Terms formulas = {0};
    EACH_VALUE(conjecture, relation->conjectures)
        PUSH_ALL(formulas, TERMS(conjectured(relation, values, conjecture)));
    return term_collect(AND, &formulas);
}

static bool fit_definitions(Relation *relation, const Pair *pair, bool weakens, RelationFit *fit) {
    Bindings all = bindings_joined(fit->values, (Bindings){0});
    GameSide wanted[] = {pair->sides[0], pair->sides[1]};
    Steps equal = {0};
    bool fits = true;
    for (size_t i = 0; i < relation->varyings.count; i++) {
        Varying *varying = &relation->varyings.items[i];
        Term actual = side_read(pair->sides[varying->side], varying->variable);
        Term rung = ladder_rung(varying->definitions),
             value = rung ? substitute_listed(rung, all) : actual;
        bool is_same = normalise(value) == normalise(actual);
        Step proof = is_same || value->sort == SORT_ARRAY
                         ? NULL
                         : holds(pair->facts, TERM(EQUAL, actual, value));
        if (!is_same && !proof && !weakens)
            return false;
        if (!is_same && !proof) {
            parted_at(pair, relation, varying, value);
            varying->definitions.fallen++;
            value = actual;
            fits = false;
        }
        PUSH_ALL(equal, STEPS(proof));
        PUSH(all, (Binding){varying->stand_in, value});
        if (!rung)
            PUSH(fit->values, (Binding){varying->stand_in, value});
        wanted[varying->side] = side_assign(wanted[varying->side], varying->variable, value);
    }
    for (size_t i = 0; i < 2 && fits; i++)
        fit->moves[i] = side_restate(pair->facts, pair->sides[i], wanted[i].values, equal);
    return fits;
}

FitOutcome relation_fit(Relation *relation, const Pair *pair, Term number, Weakening weakening,
                        RelationFit *fit) {
    *fit = (RelationFit){0};
    PUSH(fit->values, (Binding){relation->number, number});
    if (!fit_definitions(relation, pair, weakening == WEAKEN_ALL, fit))
        return weakening == WEAKEN_ALL ? FIT_WEAKENED : FIT_FAILS;
    Bindings definitions = definitions_of(relation);
    LIST(Ladder *) failed = {0};
    EACH(conjecture, relation->conjectures) {
        Term formula = conjectured(relation, definitions, *conjecture);
        if (!formula)
            continue;
        formula = substitute_listed(formula, fit->values);
        Step proof = prove(pair->facts, formula, count_lemmas(pair->facts, formula, pair->typical));
        if (proof)
            PUSH(fit->proofs, proof);
        else if (weakening == WEAKEN_ALL || (weakening == WEAKEN_EXTRAS && conjecture->is_extra))
            PUSH(failed, &conjecture->formulas);
        else
            return FIT_FAILS;
    }
    EACH_VALUE(ladder, failed)
        ladder->fallen++;
    return failed.count ? FIT_WEAKENED : FIT_HOLDS;
}

// On one way through the command. Those within a loop count once, which the proof will show up.
static long most_writes(Term command, Term variable) {
    if (is_write(command))
        return command->args[0] == variable;
    long most = 0;
    EACH_VALUE(part, term_arguments(command)) {
        long writes = part->sort == SORT_COMMAND ? most_writes(part, variable) : 0;
        most = command->kind == SEQUENCE ? most + writes : LARGER(most, writes);
    }
    return most;
}

// By how much a round may raise a counter, or a count of an array's cells.
static Term growth_of(GameSide entry, Term variable) {
    Term body = entry.point->vertex->command->args[1];
    EACH_VALUE(writes, usage_after((Usage){0}, body).writes)
        if (writes.name == variable)
            return side_read(entry, writes.value);
    return term_long(most_writes(body, variable));
}

// For a count or a stand-in.
static Term bound_atom(Relation *relation, const Pair *pair, Term atom) {
    Term start = atom;
    Terms growths = {0};
    EACH_VALUE(varying, relation->varyings) {
        if (!occurs(varying.stand_in, atom))
            continue;
        GameSide entry = relation->entries[varying.side];
        PUSH(growths, growth_of(entry, varying.variable));
        start = substitute_one(start, varying.stand_in, side_read(entry, varying.variable));
        terms_include(&pair->hop->counts[varying.side],
                      substitute_one(atom, varying.stand_in, varying.variable));
    }
    if (!growths.count)
        return atom;
    if ((atom->kind != SUM && atom->kind != VARIABLE) || occurs(relation->number, atom))
        return NULL;
    start = atom->kind == SUM ? count_bound(pair->facts, start, pair->typical).bound : start;
    if (!start)
        return NULL;
    Term bound =
        normalise(TERM(ADD, start, TERM(MULTIPLY, term_collect(ADD, &growths), relation->number)));
    Term formula = TERM(AT_MOST, atom, bound);
    if (!SOME(known, relation->conjectures, ladder_rung(known.formulas) == formula))
        PUSH(relation->conjectures, (Conjecture){.formulas = {TERMS(formula), 0}});
    return bound;
}

Term relation_read(const Relation *relation, const GameSide *sides, Term term) {
    Bindings values = {0};
    EACH_VALUE(varying, relation->varyings)
        PUSH(values, (Binding){varying.stand_in, side_read(sides[varying.side], varying.variable)});
    return substitute_listed(term, values);
}

Term relation_foretold(const Relation *relation, Term condition) {
    bool reads_number =
        SOME(varying, relation->varyings,
             varying.stand_in->sort != SORT_ARRAY && occurs(varying.stand_in, condition));
    return reads_number ? NULL : relation_read(relation, relation->entries, condition);
}

Term relation_bound(Relation *relation, const Pair *pair, Term amount) {
    Terms atoms = {0}, bounds = {0};
    EACH_VALUE(monomial, polynomial_of(amount))
        terms_include_all(&atoms, product_atoms(monomial.product));
    EACH_VALUE(atom, atoms) {
        Term bound = bound_atom(relation, pair, atom);
        if (!bound)
            return NULL;
        PUSH(bounds, bound);
    }
    return normalise(substitute(normalise(amount), atoms.count, atoms.items, bounds.items));
}
