#include "engines/tables/folds.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "engines/tables/cuts.h"
#include "proof/rules.h"
#include "solver/solver.h"

enum { MAX_STATEMENTS = 2000, MAX_MODULUS_BITS = 24 };

// What the statements that matter compute, and the variable that each result goes to, or NULL.
typedef struct {
    Term term, target;
    bool guards_loop;
} Computation;

typedef LIST(Computation) Uses;

static Uses uses_of(const Flow *flow) {
    Uses uses = {0};
    PUSH(uses, (Computation){flow->end->command, NULL, false});
    for (size_t i = 1; i < flow->statements.count; i++) {
        const Statement *statement = flow->statements.items[i];
        const Term *args = statement->command->args;
        for (size_t j = 0; statement->matters && j < statement->command->count; j++) {
            bool stored = statement->kind == ASSIGN || (statement->kind == SAMPLE && j % 2 == 0);
            if (statement->codes[j])
                PUSH(uses,
                     (Computation){args[j], stored ? args[0] : NULL, statement->kind == WHILE});
        }
    }
    return uses;
}

static Term visit_modulus(Term term, void *context) {
    mpz_ptr modulus = context;
    if (term->kind == MOD && term->args[1]->kind == NUMBER && mpq_sgn(term->args[1]->number))
        mpz_lcm(modulus, modulus, mpq_numref(term->args[1]->number));
    return NULL;
}

// Whether only the variable's residue matters, if only the residues of `others` do.
static bool is_residual(Uses uses, Term variable, Terms others, Term modulus) {
    EACH_VALUE(use, uses) {
        if (!occurs(variable, use.term))
            continue;
        Term seen = terms_contain(others, use.target) ? TERM(MOD, use.term, modulus) : use.term;
        if (normalise(substitute_one(seen, variable, TERM(MOD, variable, modulus))) !=
            normalise(seen))
            return false;
    }
    return true;
}

static void find_residues(Folds *folds, Uses uses, Terms candidates) {
    SCOPED_MPZ(multiple);
    mpz_set_ui(multiple, 1);
    EACH_VALUE(use, uses)
        if (!use.target || use.term->kind != MOD) // that is reduced already
            term_walk(use.term, visit_modulus, multiple);
    Term modulus = term_mpz(multiple);
    bool usable = mpz_cmp_ui(multiple, 1) && mpz_sizeinbase(multiple, 2) <= MAX_MODULUS_BITS;
    Terms kept = terms_of(usable ? candidates.count : 0, candidates.items);
    for (size_t i = 0; i < kept.count;)
        if (is_residual(uses, kept.items[i], kept, modulus)) {
            i++;
        } else {
            kept.items[i] = kept.items[--kept.count];
            i = 0;
        }
    for (size_t i = 0; i < kept.count; i++) {
        PUSH(folds->variables, kept.items[i]);
        PUSH(folds->images, TERM(MOD, kept.items[i], modulus));
    }
}

typedef struct {
    Term variable;
    Term floor, ceiling; // beyond every literal that it is compared with; NULL before the first
    Term clamp, stand_in;
} Counter;

static Term visit_threshold(Term term, void *context) {
    Counter *counter = context;
    ThresholdTest cut;
    if (!cut_of(term, counter->variable, &cut) || cut.threshold->kind != NUMBER)
        return NULL;
    Term below = term_minus(cut.threshold, term_long(cut.equality));
    Term above = TERM(ADD, cut.threshold, term_long(1));
    counter->floor = counter->floor ? TERM(MIN, counter->floor, below) : below;
    counter->ceiling = counter->ceiling ? TERM(MAX, counter->ceiling, above) : above;
    return term_truth(true);
}

// The image of a variable that only moves one way, or is set, and is compared with literals only.
// Else the variable. A loop that reads it has most likely bounded it already.
static Term count_image(Uses uses, Term variable) {
    Counter counter = {.variable = variable};
    bool rises = false, falls = false;
    EACH_VALUE(use, uses) {
        if (!occurs(variable, use.term))
            continue;
        Term rest = use.target == variable ? normalise(term_minus(use.term, variable)) : use.term;
        Polynomial step = use.target == variable ? polynomial_of(rest) : (Polynomial){0};
        for (size_t j = 0; j < step.count; j++)
            *(mpq_sgn(step.items[j].coefficient->number) > 0 ? &rises : &falls) = true;
        if (use.guards_loop || occurs(variable, term_walk(rest, visit_threshold, &counter)))
            return variable;
    }
    if (!counter.ceiling || (!rises && !falls))
        return variable;
    // Steps such as 1 - B have both signs. The derivation will tell whether they do move one way.
    return rises ? TERM(MIN, variable, counter.ceiling) : TERM(MAX, variable, counter.floor);
}

// Whether the variable occurs only as an operand of nested `min` and `max`.
static bool is_extreme_of(Term term, Term variable) {
    if (term->kind != MIN && term->kind != MAX)
        return term == variable || !occurs(variable, term);
    return is_extreme_of(term->args[0], variable) && is_extreme_of(term->args[1], variable);
}

// The image of a record, such as `Best <- max(Best, X)`, that is compared with literals only. Else
// the variable.
static Term record_image(Uses uses, Term variable) {
    Counter counter = {.variable = variable};
    bool updated = false;
    EACH_VALUE(use, uses) {
        if (!occurs(variable, use.term))
            continue;
        if (use.target == variable && is_extreme_of(use.term, variable))
            updated |= use.term != variable;
        else if (occurs(variable, term_walk(use.term, visit_threshold, &counter)))
            return variable;
    }
    return updated && counter.ceiling
               ? TERM(MIN, TERM(MAX, variable, counter.floor), counter.ceiling)
               : variable;
}

static bool is_clamp(Term term, Term variable) {
    return term->kind == MIN && term->args[1]->kind == NUMBER && term->args[0]->kind == MAX &&
           term->args[0]->args[0] == variable && term->args[0]->args[1]->kind == NUMBER;
}

static Term visit_clamp(Term term, void *context) {
    Counter *counter = context;
    if (!is_clamp(term, counter->variable))
        return visit_threshold(term, context);
    bool same = !counter->clamp || counter->clamp == term;
    counter->clamp = term;
    return same ? counter->stand_in : term;
}

// The image of a variable that is never set, and is clamped or compared with literals wherever it
// is read. Else the variable.
static Term constant_image(Uses uses, Term variable) {
    Counter counter = {.variable = variable};
    counter.stand_in = term_variable(symbol_shared("clamped", ROLE_LOCAL, SORT_INTEGER, 0));
    EACH_VALUE(use, uses)
        if (use.target == variable ||
            (occurs(variable, use.term) &&
             occurs(variable, term_walk(use.term, visit_clamp, &counter))))
            return variable;
    if (counter.clamp)
        return counter.ceiling ? variable : counter.clamp;
    return counter.ceiling ? TERM(MIN, TERM(MAX, variable, counter.floor), counter.ceiling)
                           : variable;
}

static bool is_live_at_a_loop(const Flow *flow, uint32_t slot) {
    return SOME(statement, flow->statements, statement->kind == WHILE && is_live(statement, slot));
}

Folds folds_of(const Flow *flow, const Scope *scope) {
    Folds folds = {0};
    if (flow->statements.count > MAX_STATEMENTS)
        return folds;
    SCOPED Uses uses = uses_of(flow);
    Terms candidates = FILTERED(variable, flow->machine.variables, variable->sort == SORT_INTEGER);
    Folds residues = {0};
    find_residues(&residues, uses, candidates);
    for (uint32_t slot = 0; slot < flow->machine.variables.count; slot++) {
        Term variable = flow->machine.variables.items[slot];
        if (!terms_contain(candidates, variable) || !is_live_at_a_loop(flow, slot))
            continue;
        Term image = fold(residues, variable);
        if (image == variable)
            image = count_image(uses, variable);
        if (image == variable)
            image = record_image(uses, variable);
        if (image == variable)
            image = constant_image(uses, variable);
        if (image == variable)
            continue;
        PUSH(folds.variables, variable);
        PUSH(folds.images, image);
        PUSH(folds.stand_ins, variable->traits & READS_PARAMETER
                                  ? fresh_variable(scope, variable->symbol->name, SORT_INTEGER)
                                  : variable);
    }
    return folds;
}

void folds_add(Folds *folds, Folds from, size_t position) {
    PUSH(folds->variables, from.variables.items[position]);
    PUSH(folds->images, from.images.items[position]);
    PUSH(folds->stand_ins, from.stand_ins.items[position]);
}

Term image_range(Term variable, Term image) {
    if (image->kind == MOD)
        return TERM(AND, not_negative(variable), TERM(LESS, variable, image->args[1]));
    if (!is_clamp(image, variable))
        return NULL;
    return TERM(AND, TERM(AT_LEAST, variable, image->args[0]->args[1]),
                TERM(AT_MOST, variable, image->args[1]));
}

Term fold(Folds folds, Term term) {
    return substitute(term, folds.variables.count, folds.variables.items, folds.images.items);
}

// A term as a pattern, with a hole for each place where it looks at a count.
typedef struct {
    Context *context;
    Folds folds;
    Terms holes, fillings;
} Pattern;

static Term hole_for(Pattern *pattern, Term filling) {
    Terms *pool = CONTEXT_LOCAL(pattern->context, Terms);
    for (size_t i = 0; i < pattern->fillings.count; i++)
        if (pattern->fillings.items[i] == filling)
            return pattern->holes.items[i];
    if (pool->count == pattern->holes.count)
        PUSH(*pool, fresh_variable(&pattern->context->source->scope, "count", SORT_INTEGER));
    PUSH(pattern->holes, pool->items[pattern->holes.count]);
    PUSH(pattern->fillings, filling);
    return pattern->holes.items[pattern->holes.count - 1];
}

static bool compares_record(Term term, Term variable) {
    return term_is_comparison(term) && occurs(variable, term) &&
           is_extreme_of(term->args[0], variable) && is_extreme_of(term->args[1], variable);
}

static Term visit_count(Term term, void *context) {
    Pattern *pattern = context;
    if (!(term->traits & ANY_VARIABLE))
        return term;
    for (size_t i = 0; i < pattern->folds.images.count; i++) {
        Term variable = pattern->folds.variables.items[i];
        Term image = pattern->folds.images.items[i];
        ThresholdTest cut;
        if (image->kind == MOD || term->loose || term->traits & HAS_DEFINITION)
            continue;
        if (term->kind == image->kind && term->args[1] == image->args[1] && occurs(variable, term))
            return hole_for(pattern, term);
        if (cut_of(term, variable, &cut) || compares_record(term, variable))
            return TERM(GREATER, hole_for(pattern, term_indicator(term)), term_long(0));
    }
    return NULL;
}

static Term filled(const Pattern *pattern, Term term) {
    return substitute(term, pattern->holes.count, pattern->holes.items, pattern->fillings.items);
}

bool feeds_count(Context *context, Folds folds, Term variable, Term term) {
    Pattern pattern = {context, folds, {0}, {0}};
    if (folds.variables.count)
        term_walk(term, visit_count, &pattern);
    return occurs(variable, term_collect(ADD, &pattern.fillings));
}

Term fold_name(Context *context, Folds folds, const char *stem, Term body) {
    const Scope *scope = &context->source->scope;
    if (!folds.variables.count)
        return name_function(scope, stem, body);
    Pattern pattern = {context, folds, {0}, {0}};
    Term open = term_walk(body, visit_count, &pattern);
    if (normalise(filled(&pattern, fold(folds, open))) != normalise(body))
        return body;
    Term call = name_function(scope, stem, open);
    return call == open ? body : filled(&pattern, fold(folds, call));
}

Claim stand_in_claim(Folds folds, Term hypothesis, Term conclusion) {
    return claim_implication(substitute_all(hypothesis, folds.variables, folds.stand_ins),
                             substitute_all(conclusion, folds.variables, folds.stand_ins));
}

Step fold_clause(Context *context, Folds folds, Step rows, Term fact, Step signs) {
    if (!folds.variables.count)
        return rows;
    Term hypothesis =
        substitute_all(conjunction(rows->claim.hypotheses), folds.stand_ins, folds.images);
    Term conclusion =
        substitute_all(rows->claim.alternatives.items[0], folds.stand_ins, folds.variables);
    Pattern pattern = {context, folds, {0}, {0}};
    Term open = fold(folds, term_walk(conclusion, visit_count, &pattern));
    if (normalise(filled(&pattern, open)) != normalise(fact))
        return NULL;
    Bindings values = {0};
    for (size_t i = 0; i < folds.variables.count; i++)
        PUSH(values, (Binding){folds.stand_ins.items[i], folds.images.items[i]});
    Term folded = pattern.holes.count ? fold(folds, conclusion) : fact;
    Step step = rule_instance(claim_implication(hypothesis, folded), STEPS(rows), values);
    if (!pattern.holes.count)
        return step;
    Steps uses = STEPS(step);
    Changes changes = {0};
    bool signs_used = false;
    for (size_t i = 0; i < pattern.holes.count; i++) {
        Term filling = pattern.fillings.items[i];
        Term equation = TERM(EQUAL, fold(folds, filling), filling);
        Step same = solver_prove(context, term_truth(true), equation);
        if (!same && signs) {
            same = solver_prove(context, signs->claim.alternatives.items[0], equation);
            signs_used = true;
        }
        if (!same)
            return NULL;
        PUSH(uses, same);
        PUSH(changes, (Change){pattern.holes.items[i], fold(folds, filling), filling});
    }
    if (signs_used)
        PUSH(uses, signs);
    return rule_congruence(claim_implication(hypothesis, fact), uses, open, changes);
}
