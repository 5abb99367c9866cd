#include "tactics/sums/facts.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "base/budget.h"
#include "semantics/value.h"
#include "solver/solver.h"

enum { MOST_SAMPLES = 12, NEARBY_POINTS = 8, COST_OF_GIVING_UP = 80 };

typedef struct {
    Map by_formula;
    Terms indices, placeholders[2];
    Budget attempts;
} Memory;

static Memory *memory_of(Context *context) {
    return CONTEXT_LOCAL(context, Memory);
}

Facts *facts_of(Context *context, Term given) {
    Memory *memory = memory_of(context);
    return REMEMBERED(&memory->by_formula, given->id,
                      ALLOCATED((Facts){.context = context, .given = given}));
}

static Term everything_known(const Facts *facts) {
    return TERM(AND, facts->context->theorem->where, facts->given);
}

static bool offer_sample(Facts *facts, Bindings point, Term condition) {
    if (value_of(NULL, condition, point) != term_truth(true))
        return false;
    if (facts->samples.count < MOST_SAMPLES)
        PUSH(facts->samples, point);
    else
        facts->samples.items[MOST_SAMPLES - 1] = point;
    return true;
}

static Facts *strengthened(Facts *facts, Term formula) {
    Term given = facts->given->kind == TRUTH ? formula : TERM(AND, facts->given, formula);
    return facts_of(facts->context, given);
}

Facts *facts_assume(Facts *facts, Term formula) {
    if (normalise(formula)->kind == TRUTH)
        return facts;
    Facts *stronger = strengthened(facts, readable(formula));
    if (!stronger->weaker) {
        stronger->weaker = facts;
        for (size_t i = 0; i < facts->samples.count; i++)
            offer_sample(stronger, facts->samples.items[i], formula);
    }
    return stronger;
}

static void seek_sample(Facts *facts) {
    if (facts->samples.count || facts->sought_sample)
        return;
    facts->sought_sample = true;
    offer_sample(facts, (Bindings){0}, everything_known(facts));
    if (!facts->samples.count)
        holds(facts, term_truth(false));
}

Facts *facts_in_range(Facts *facts, Term index, Term low, Term high) {
    Term range = between(low, index, high);
    Facts *inside = strengthened(facts, range);
    if (inside->weaker)
        return inside;
    inside->weaker = facts;
    seek_sample(facts);
    Term places[] = {low, high, TERM(DIV, TERM(ADD, low, high), term_long(2))};
    for (size_t i = 0; i < facts->samples.count + LENGTH(places) && facts->samples.count; i++) {
        Bindings point =
            bindings_joined(facts->samples.items[i % facts->samples.count], (Bindings){0});
        Term value = value_of(NULL, places[i % LENGTH(places)], point);
        if (!value || inside->samples.count >= MOST_SAMPLES / 2)
            continue;
        bindings_set(&point, index, value);
        offer_sample(inside, point, range);
    }
    return inside;
}

Terms facts_listed(Facts *facts) {
    if (!facts->listed.count)
        facts->listed = conjuncts_of(normalise(everything_known(facts)));
    return facts->listed;
}

static bool fails_at_a_sample(const Facts *facts, Term formula) {
    return SOME(sample, facts->samples, value_of(NULL, formula, sample) == term_truth(false));
}

// Moves the formula's variables a little away from the samples, which is cheaper than the solver.
static bool fails_nearby(Facts *facts, Term formula) {
    SCOPED Terms variables = free_variables(formula);
    size_t before = facts->samples.count;
    uint64_t noise = formula->size;
    bool fails = false;
    for (size_t i = 0; before && variables.count && i < NEARBY_POINTS && !fails; i++) {
        Bindings point = bindings_joined(facts->samples.items[i % before], (Bindings){0});
        for (size_t j = 0; j < variables.count; j++) {
            noise = hash_mix(noise, i + j + 1);
            Term variable = variables.items[j];
            long step = noise % 4 ? (long)(noise / 4 % 7) : -(long)(noise / 4 % 7);
            if (noise / 28 % 4 && variable->sort != SORT_ARRAY)
                bindings_set(&point, variable, plus(bindings_get(point, variable), step));
        }
        fails = value_of(NULL, formula, point) == term_truth(false) &&
                offer_sample(facts, point, everything_known(facts));
        if (!fails)
            release(point.items);
    }
    return fails;
}

static bool is_stated(const Facts *facts, Term normal) {
    if (normal->kind == AND) {
        return EVERY(part, term_arguments(normal), is_stated(facts, part));
    }
    return has_member(normalise(facts->given), AND, normal) || normal->kind == TRUTH;
}

static bool counts_cells(Term formula) {
    return formula->traits & HAS_SUM && formula->traits & HAS_ARRAY;
}

// A count of cells seldom bears on a formula without sums, and the solver would spend all its
// budget on finding an array for it.
static Term hypothesis_for(const Facts *facts, Term formula) {
    if (formula->traits & HAS_SUM || !counts_cells(facts->given))
        return facts->given;
    return conjunction(FILTERED(fact, conjuncts_of(facts->given), !counts_cells(fact)));
}

static Step ask(Facts *facts, Term formula, Steps lemmas, unsigned effort) {
    Term normal = normalise(formula);
    Step proof = NULL;
    for (const Facts *known = facts; known && !proof; known = known->weaker)
        proof = map_get(&known->proved, normal->id);
    if (proof)
        return proof;
    if (is_stated(facts, normal)) {
        Term given = normal->kind == TRUTH ? normal : facts->given;
        proof = rule_resolution(claim_implication(given, formula), NO_STEPS);
    } else if (!fails_at_a_sample(facts, normal) && !fails_nearby(facts, normal) &&
               work_take(facts)) {
        Question question = {hypothesis_for(facts, normal), readable(formula), lemmas, effort};
        Answer answer = solver_decide(facts->context, question);
        proof = answer.proof;
        // A question on which the solver gives up has cost its whole budget.
        if (!proof && !answer.model)
            budget_spend(&memory_of(facts->context)->attempts, COST_OF_GIVING_UP);
        if (answer.model)
            offer_sample(facts, *answer.model, everything_known(facts));
    }
    if (proof)
        map_put(&facts->proved, normal->id, proof);
    return proof;
}

Step holds(Facts *facts, Term formula) {
    uint32_t id = normalise(formula)->id;
    if (map_get(&facts->unproved, id))
        return map_get(&facts->proved, id);
    Step proof = ask(facts, formula, NO_STEPS, 0);
    if (!proof && memory_of(facts->context)->attempts.left)
        map_put(&facts->unproved, id, formula);
    return proof;
}

Step prove(Facts *facts, Term formula, Steps lemmas) {
    return ask(facts, formula, lemmas, 1);
}

int known_sign(Facts *facts, Term number) {
    number = normalise(number);
    if (number->kind == NUMBER)
        return mpq_sgn(number->number);
    if (holds(facts, TERM(GREATER, number, term_long(0))))
        return 1;
    return holds(facts, TERM(LESS, number, term_long(0))) ? -1 : 0;
}

bool is_decided(Facts *facts, Term formula) {
    return holds(facts, formula) || holds(facts, TERM(NOT, formula));
}

Term facts_sample(Facts *facts, Term term) {
    seek_sample(facts);
    return facts->samples.count ? value_of(NULL, term, facts->samples.items[0]) : NULL;
}

static Term pooled(const Facts *facts, Terms *pool, size_t number, const char *stem, Sort sort) {
    while (pool->count <= number)
        PUSH(*pool, fresh_variable(&facts->context->source->scope, stem, sort));
    return pool->items[number];
}

Term unused_index(const Facts *facts, Term term) {
    for (size_t i = 0;; i++) {
        Term index = pooled(facts, &memory_of(facts->context)->indices, i, "index", SORT_INTEGER);
        if (!occurs(index, facts->given) && !occurs(index, term))
            return index;
    }
}

Term placeholder(const Facts *facts, size_t number, Sort sort) {
    bool real = sort == SORT_REAL;
    return pooled(facts, &memory_of(facts->context)->placeholders[real], number, "part",
                  real ? SORT_REAL : SORT_INTEGER);
}

void work_allow(Context *context, size_t attempts) {
    memory_of(context)->attempts = (Budget){attempts, WORK_SUMS};
}

bool work_take(const Facts *facts) {
    return budget_take(&memory_of(facts->context)->attempts, 1);
}
