// Each loop gets a table T of its bands, and a column c that the checker derives:
//     c = scale * ite(B, pt[body](I), pt[what follows](post)), rounded, where I = c / scale.
// Off the table I is the trivial bound: the ceiling from above, and 0 from below.
#include "engines/convolution/certify.h"

#include "algebra/lists.h"
#include "algebra/normal.h"
#include "algebra/polynomial.h"
#include "proof/rules.h"
#include "proof/table.h"
#include "tactics/rules.h"

// A number that a block is measured by, with the clauses that put it between 0 and the ceiling.
typedef struct {
    Term term;
    Steps range;
} Measure;

typedef struct {
    const Statement *statement;
    Term guard, is_row;
    Measure bound; // I
    Steps lemmas;  // what is known of the column
} BandedLoop;

static Step certify_block(const Certifier *certifier, const Statement *block, Measure post);

Step step_by_evaluation(Term hypothesis, Term conclusion) {
    return rule_evaluation(claim_implication(hypothesis, conclusion));
}

static Term trivial_bound(const Certifier *certifier) {
    return certifier->relation == AT_MOST ? certifier->ceiling : term_long(0);
}

static Steps joined(Steps first, Steps second) {
    Steps steps = steps_of(first.count, first.items);
    PUSH_ALL(steps, second);
    return steps;
}

static const Statement *first_loop(const Statement *block) {
    while (block && block->kind != WHILE)
        block = block->sibling;
    return block;
}

// The live variables but the counter.
static Terms other_keys(const Certifier *certifier, const Statement *loop) {
    Terms variables = certifier->flow->machine.variables, keys = {0};
    for (uint32_t slot = 0; slot < variables.count; slot++)
        if (slot != certifier->counter && is_live(loop, slot))
            PUSH(keys, variables.items[slot]);
    return keys;
}

static void write_others(const Certifier *certifier, const Statement *loop, Band band, Text *text) {
    const char *space = "";
    for (uint32_t slot = 0; slot < certifier->flow->machine.variables.count; slot++)
        if (slot != certifier->counter && is_live(loop, slot)) {
            text_format(text, "%s%ld", space, (long)band.others[slot]);
            space = " ";
        }
}

static Table *table_of_bands(const Certifier *certifier, const Statement *loop) {
    Terms keys = other_keys(certifier, loop);
    const char *space = keys.count ? " " : "";
    bool counts = is_live(loop, certifier->counter);
    if (counts)
        PUSH(keys, certifier->flow->machine.variables.items[certifier->counter]);
    Table *table = table_new(&certifier->context->source->scope, "likely", keys);
    text_add(&table->rows, "");
    EACH_VALUE(band, certifier->bands[loop->number]) {
        write_others(certifier, loop, band, &table->rows);
        if (counts)
            text_format(&table->rows, "%s%ld..%ld", space, (long)band.low, (long)band.high);
        text_add(&table->rows, "\n");
    }
    return table;
}

// The same polynomial with integer coefficients over one denominator, which is quick to evaluate.
static Term over_one_denominator(Term number) {
    Polynomial polynomial = polynomial_of(number);
    SCOPED_MPZ(common);
    mpz_set_ui(common, 1);
    EACH_VALUE(monomial, polynomial)
        mpz_lcm(common, common, mpq_denref(monomial.coefficient->number));
    Term denominator = term_mpz(common);
    return TERM(DIVIDE, polynomial_term(polynomial_scale(polynomial, denominator)), denominator);
}

// A step with `bound` in all states, from one that is good enough where `known` holds. Elsewhere
// `bound` is trivial.
static Step extend(const Certifier *certifier, Step step, Term known, Measure post, Term bound,
                   Steps lemmas) {
    Context *context = certifier->context;
    Kind relation = certifier->relation;
    Term trivial = trivial_bound(certifier), unknown = TERM(NOT, known);
    Steps uses = {0};
    if (relation == AT_MOST && !side_condition(context, &uses, term_truth(true),
                                               TERM(AT_MOST, post.term, trivial), post.range))
        return NULL;
    Claim claim = claim_pt(unknown, step->claim.command, post.term, relation, trivial);
    Step outside = rule_pt_bound(claim, uses);
    return pt_cases(context, term_truth(true),
                    pt_rewrite(context, step, known, relation, bound, lemmas),
                    pt_rewrite(context, outside, unknown, relation, bound, lemmas));
}

// `|- pt[block](rank) <= g`, for a rank that is never negative, and that no loop of the block
// changes.
static Step rank_after(const Certifier *certifier, const Statement *block, Term rank) {
    Context *context = certifier->context;
    const Statement *loop = first_loop(block);
    if (!loop)
        return straight_preterm(certifier, block, NULL, rank);
    Step rest = loop->sibling ? rank_after(certifier, loop->sibling, rank) : NULL;
    if (loop->sibling && !rest)
        return NULL;
    Term kept = rest ? rest->claim.bound : rank;
    Step step =
        pt_upper(context, (LoopProof){loop->command, kept, term_truth(true), kept,
                                      .round = rank_after(certifier, loop->branches[0], kept)});
    step = rest ? pt_sequence(context, step, rest, NULL) : step;
    return loop == block
               ? step
               : pt_sequence(context, straight_preterm(certifier, block, loop, kept), step, NULL);
}

// For `lower`: the ceiling times the number of bands that are left. It falls by the ceiling in each
// round, because no band is met twice.
static Step rank_falls(const Certifier *certifier, const BandedLoop *loop, Term live) {
    Context *context = certifier->context;
    const Scope *scope = &context->source->scope;
    Terms keys = other_keys(certifier, loop->statement);
    if (!keys.count)
        return NULL;
    Table *table = table_new(scope, "band", keys);
    Term left = table_call(table, table_add_column(table, scope, "left", SORT_INTEGER)->symbol);
    Bands bands = certifier->bands[loop->statement->number];
    text_add(&table->rows, "");
    for (size_t i = 0; i < bands.count; i++) {
        write_others(certifier, loop->statement, bands.items[i], &table->rows);
        text_format(&table->rows, " %zu\n", bands.count - i);
    }
    Term rank = TERM(MULTIPLY, certifier->ceiling, TERM(MAX, left, term_long(0)));
    Step step = rank_after(certifier, loop->statement->branches[0], rank);
    if (!step || !reads_only(step->claim.bound, variables_of(live, READS_STATE | READS_PARAMETER)))
        return NULL;
    Term lower = term_minus(rank, loop->bound.term);
    Step falls = step_by_evaluation(live, TERM(AT_MOST, step->claim.bound, lower));
    return pt_rewrite(context, step, live, AT_MOST, lower, STEPS(falls));
}

// `|- pt[loop](post) ⋈ I`
static Step close_loop(const Certifier *certifier, const BandedLoop *loop, Step body,
                       Measure post) {
    Context *context = certifier->context;
    Term bound = loop->bound.term, live = TERM(AND, loop->is_row, loop->guard);
    LoopProof proof = {loop->statement->command, post.term, term_truth(true), bound,
                       .lemmas = joined(loop->lemmas, post.range)};
    if (certifier->relation == AT_MOST) {
        // With the ceiling at exits, the step for one round holds in all states.
        Term anywhere = TERM(ITE, loop->guard, bound, certifier->ceiling);
        Step round = extend(certifier, body, live, loop->bound, anywhere, loop->lemmas);
        proof.round = pt_rewrite(context, round, loop->guard, AT_MOST, bound, NO_STEPS);
        return pt_upper(context, proof);
    }
    proof.round = pt_rewrite(context, body, live, AT_LEAST, bound, loop->lemmas);
    return pt_lower(context, proof, live, rank_falls(certifier, loop, live));
}

// A loop with the rest of its block.
static Step certify_loop(const Certifier *certifier, const Statement *statement, Measure post) {
    Table *table = table_of_bands(certifier, statement);
    Column *column =
        table_add_column(table, &certifier->context->source->scope, "scaled", SORT_INTEGER);
    Term cell = table_call(table, column->symbol), scale = certifier->scale;
    Term most = TERM(MULTIPLY, certifier->ceiling, scale);
    bool upper = certifier->relation == AT_MOST;
    column->round = upper ? ROUND_UP : ROUND_DOWN;
    column->otherwise = upper ? most : term_long(0);
    BandedLoop loop = {statement, statement->command->args[0], table_call(table, table->symbol),
                       .bound.term = TERM(DIVIDE, cell, scale)};
    loop.bound.range =
        STEPS(step_by_evaluation(loop.is_row, TERM(AT_LEAST, cell, term_long(0))),
              step_by_evaluation(loop.is_row, TERM(AT_MOST, cell, most)),
              step_by_evaluation(TERM(NOT, loop.is_row), TERM(EQUAL, cell, column->otherwise)));

    Step body = certify_block(certifier, statement->branches[0], loop.bound);
    Step rest =
        body && statement->sibling ? certify_block(certifier, statement->sibling, post) : NULL;
    if (!table->keys.count || !body || (statement->sibling && !rest))
        return NULL;
    Term at_exit = rest ? rest->claim.bound : post.term;
    column->formula =
        TERM(ITE, loop.guard, over_one_denominator(TERM(MULTIPLY, scale, body->claim.bound)),
             over_one_denominator(TERM(MULTIPLY, scale, at_exit)));
    if (!reads_only(column->formula, table->keys))
        return NULL;
    Term derived = TERM(upper ? AT_LEAST : AT_MOST, cell, column->formula);
    loop.lemmas = joined(loop.bound.range, STEPS(step_by_evaluation(loop.is_row, derived)));
    if (!rest)
        return close_loop(certifier, &loop, body, post);

    Measure middle = {TERM(ITE, loop.guard, trivial_bound(certifier), loop.bound.term), NO_STEPS};
    Term exits = TERM(AND, loop.is_row, TERM(NOT, loop.guard));
    rest = extend(certifier, rest, exits, post, middle.term, loop.lemmas);
    return pt_sequence(certifier->context, close_loop(certifier, &loop, body, middle), rest, NULL);
}

static Step certify_block(const Certifier *certifier, const Statement *block, Measure post) {
    const Statement *loop = first_loop(block);
    Step rest = loop ? certify_loop(certifier, loop, post) : NULL;
    if (loop == block || (loop && !rest))
        return rest;
    Step first = straight_preterm(certifier, block, loop, rest ? rest->claim.bound : post.term);
    return rest ? pt_sequence(certifier->context, first, rest, NULL) : first;
}

Step certify(const Certifier *certifier, Step range) {
    const Flow *flow = certifier->flow;
    return certify_block(certifier, flow->entry, (Measure){flow->end->command, STEPS(range)});
}
