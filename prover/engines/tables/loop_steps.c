// The rules for loops, with columns for their functions and `evaluation` for their side conditions.
#include "engines/tables/derivation.h"

#include "algebra/formulas.h"
#include "proof/rules.h"

// What one pass has at a loop.
typedef struct {
    Term cell, post;
    Term round; // the bound for the body
} PassAtLoop;

// The formulas below are built twice: of the real terms, and of unknowns for a lemma.
typedef struct {
    const ChainProof *derivation;
    Term guard, listed, after;
    PassAtLoop value, rank;
} Parts;

static Term known_or_zero(const Pass *pass, Term *terms, const Statement *statement) {
    return pass->posts && terms[statement->number] ? terms[statement->number] : term_long(0);
}

static Parts parts_of(const ChainProof *derivation, const Statement *loop) {
    const Tabulation *tables = &derivation->tables[loop->number];
    Parts parts = {derivation, loop->command->args[0], tables->listed, term_truth(true), {0}, {0}};
    if (derivation->closed && derivation->after[loop->number])
        parts.after = derivation->after[loop->number];
    for (size_t i = 0; i < MAX_COLUMNS; i++) {
        const Pass *pass = i == RANK_COLUMN ? &derivation->rank : &derivation->value;
        *(i == RANK_COLUMN ? &parts.rank : &parts.value) =
            (PassAtLoop){tables->cells[i], known_or_zero(pass, pass->posts, loop),
                         known_or_zero(pass, pass->bounds, loop->branches[0])};
    }
    return parts;
}

static Parts hide_parts(Parts parts, Instance *instance) {
    const struct {
        const char *stem;
        Term *term;
    } hidden[] = {
        {"guard", &parts.guard},          {"in_table", &parts.listed},
        {"after", &parts.after},          {"cell", &parts.value.cell},
        {"at_exit", &parts.value.post},   {"next", &parts.value.round},
        {"rank_cell", &parts.rank.cell},  {"rank_at_exit", &parts.rank.post},
        {"next_rank", &parts.rank.round},
    };
    for (size_t i = 0; i < LENGTH(hidden); i++)
        *hidden[i].term =
            instance_hide(instance, parts.derivation, hidden[i].stem, *hidden[i].term);
    return parts;
}

static Term positive_part(Term number) {
    return TERM(MAX, number, term_long(0));
}

static bool is_exact(const ChainProof *derivation) {
    return derivation->value.posts && derivation->value.kind == PASS_EXACT;
}

static Term invariant_of(Parts parts) {
    if (!parts.derivation->closed)
        return term_truth(true);
    Term after = is_exact(parts.derivation) ? TERM(AND, parts.after, not_negative(parts.value.post))
                                            : parts.after;
    return TERM(ITE, parts.guard, parts.listed, after);
}

// The pass's function in a row.
static Term in_row(Parts parts, PassKind kind) {
    Term scale = parts.derivation->scale;
    Term limit = parts.derivation->limit;
    switch (kind) {
    case PASS_EXACT: return parts.value.cell;
    case PASS_RANK: return parts.rank.cell;
    case PASS_UPPER: return TERM(DIVIDE, parts.value.cell, scale);
    case PASS_LOWER: return TERM(DIVIDE, positive_part(parts.value.cell), scale);
    case PASS_SLACK: break;
    }
    return TERM(MULTIPLY, limit,
                term_minus(TERM(MULTIPLY, limit, scale), positive_part(parts.value.cell)));
}

static Term function_of(Parts parts, const Pass *pass) {
    const ChainProof *derivation = parts.derivation;
    if (pass == &derivation->rank && derivation->rank_formula) // which needs no table
        return positive_part(parts.rank.cell);
    Term inside = in_row(parts, pass->kind);
    Term post = pass == &derivation->rank ? parts.rank.post : parts.value.post;
    Term ceiling = pass_ceiling(derivation, pass);
    if (!derivation->closed)
        inside = TERM(ITE, parts.listed, inside, ceiling ? ceiling : term_long(0));
    return TERM(ITE, parts.guard, inside,
                pass_relation(pass) == AT_MOST ? positive_part(post) : post);
}

static Term value_formula(Parts parts) {
    const ChainProof *derivation = parts.derivation;
    if (is_exact(derivation))
        return parts.value.round;
    Term scaled = TERM(MULTIPLY, derivation->scale, parts.value.round);
    return derivation->value.kind == PASS_UPPER ? scaled : TERM(ADD, scaled, term_long(-1));
}

static Term rank_formula(Parts parts) {
    return TERM(ADD, parts.derivation->limit, parts.rank.round);
}

static Term rank_falls(Parts parts) {
    return TERM(IMPLIES, parts.guard,
                TERM(AND, not_negative(parts.rank.cell),
                     TERM(AT_LEAST, parts.rank.cell, rank_formula(parts))));
}

Term loop_rank_falls(const ChainProof *derivation, const Statement *loop) {
    return rank_falls(parts_of(derivation, loop));
}

// What holds in every row. A fact that restates the formula of a derived column costs nothing,
// and one that compares a cell with a literal costs little.
static Terms facts_of(Parts parts) {
    const ChainProof *derivation = parts.derivation;
    Term cell = parts.value.cell;
    Term formula = value_formula(parts);
    if (is_exact(derivation)) {
        Term exact = TERM(EQUAL, cell, formula);
        if (derivation->rank_formula)
            return TERMS(exact, not_negative(cell), TERM(AT_MOST, cell, derivation->limit));
        // A loop that is never left has no falling rank, and needs none as its values are 0.
        if (derivation->has_traps)
            return TERMS(exact, not_negative(cell), not_negative(parts.rank.cell),
                         TERM(AT_LEAST, parts.rank.cell, TERM(ADD, cell, parts.rank.round)));
        return TERMS(exact, TERM(AT_LEAST, parts.rank.cell, rank_formula(parts)),
                     not_negative(cell), not_negative(parts.rank.cell),
                     TERM(AT_MOST, cell, derivation->limit));
    }
    if (derivation->value.kind == PASS_UPPER && derivation->closed)
        return TERMS(TERM(AT_LEAST, cell, formula), not_negative(cell));
    Term below = TERM(AT_MOST, cell, TERM(MULTIPLY, derivation->limit, derivation->scale));
    if (derivation->value.kind == PASS_UPPER)
        return TERMS(TERM(AT_LEAST, cell, formula), not_negative(cell), below);
    Term falls = TERM(AT_MOST, parts.rank.round,
                      term_minus(in_row(parts, PASS_SLACK), in_row(parts, PASS_LOWER)));
    Term attained = TERM(AT_MOST, cell, formula);
    if (derivation->values_listed) // a listed 0 need not be a unit below its successors
        attained = TERM(OR, TERM(AT_MOST, cell, term_long(0)), attained);
    return derivation->rank_formula ? TERMS(attained, below) : TERMS(attained, below, falls);
}

static Term all_facts(Parts parts) {
    Terms facts = facts_of(parts);
    Term in_rows = TERM(IMPLIES, parts.listed, term_collect(AND, &facts));
    return parts.derivation->rank_formula ? TERM(AND, in_rows, rank_falls(parts)) : in_rows;
}

Term loop_invariant(const ChainProof *derivation, const Statement *loop) {
    return tidy(invariant_of(parts_of(derivation, loop)));
}

Term loop_bound(const ChainProof *derivation, const Pass *pass, const Statement *loop) {
    return function_of(parts_of(derivation, loop), pass);
}

void loop_derive_columns(ChainProof *derivation, const Statement *loop) {
    const Tabulation *tables = &derivation->tables[loop->number];
    Parts parts = parts_of(derivation, loop);
    PassKind kind = derivation->value.kind;
    tabulation_derive(tables, VALUE_COLUMN, value_formula(parts),
                      kind == PASS_EXACT   ? ROUND_NONE
                      : kind == PASS_UPPER ? ROUND_UP
                                           : ROUND_DOWN);
    if (kind == PASS_EXACT && !derivation->rank_formula)
        tabulation_derive(tables, RANK_COLUMN, rank_formula(parts), ROUND_UP);
    Steps clauses = STEPS(derivation->rank_falls);
    EACH_VALUE(fact, facts_of(parts))
        derivation->failed |= !tabulation_evaluate(tables, fact, &clauses);
    derivation->facts[loop->number] =
        rule_resolution(claim_implication(term_truth(true), all_facts(parts)), clauses);
}

// The side conditions of one rule, about unknowns.
typedef struct {
    const Statement *loop;
    Instance instance;
    Parts parts;
    Term bound;
    Step capped; // optional: the post is at most the ceiling
} Obligation;

static Obligation obligation_of(const ChainProof *derivation, const Pass *pass,
                                const Statement *loop, Step capped) {
    Obligation obligation = {.loop = loop, .capped = capped};
    obligation.parts = hide_parts(parts_of(derivation, loop), &obligation.instance);
    obligation.bound = function_of(obligation.parts, pass);
    return obligation;
}

// `invariant |- goal`, from the facts of the rows and from `capped`, which says `known`.
static Step discharge(const Obligation *obligation, Term known, Term goal) {
    const ChainProof *derivation = obligation->parts.derivation;
    return instance_prove(&obligation->instance, derivation, invariant_of(obligation->parts),
                          TERM(AND, all_facts(obligation->parts), known), goal,
                          STEPS(derivation->facts[obligation->loop->number], obligation->capped));
}

static Claim loop_claim(const ChainProof *derivation, const Pass *pass, const Statement *loop,
                        Kind relation) {
    Term given =
        derivation->closed ? derivation->triples[loop->number]->claim.pre : term_truth(true);
    return claim_pt(given, loop->command, pass->posts[loop->number], relation,
                    pass->bounds[loop->number]);
}

static Step keeps_of(const ChainProof *derivation, const Statement *loop) {
    return derivation->closed ? derivation->keeps[loop->number] : NULL;
}

// A body with a loop has steps that hold in the states which `keeps` starts from.
static void add_closure(const ChainProof *derivation, const Statement *loop, Steps *uses) {
    Step keeps = keeps_of(derivation, loop);
    for (size_t i = 1; keeps && loop->command->args[1]->traits & HAS_LOOP && i < keeps->uses.count;
         i++)
        PUSH(*uses, keeps->uses.items[i]);
}

static Step upper_step(ChainProof *derivation, Pass *pass, const Statement *loop, Step capped) {
    Obligation obligation = obligation_of(derivation, pass, loop, capped);
    Parts parts = obligation.parts;
    PassAtLoop side = pass == &derivation->rank ? parts.rank : parts.value;
    Term bound = obligation.bound;
    Term ceiling = pass_ceiling(derivation, pass);
    Term known = ceiling ? TERM(AT_MOST, side.post, ceiling) : term_truth(true);
    Step below = ceiling ? discharge(&obligation, known, TERM(AT_MOST, bound, ceiling)) : NULL;
    if (ceiling && !below)
        return NULL;
    Step round = pass->rounds[loop->number] =
        pass_steps(derivation, pass, loop->branches[0], below);
    Term found = ceiling ? TERM(ITE, parts.listed, side.round, ceiling) : side.round;
    Step conditions =
        discharge(&obligation, known,
                  TERM(AND, not_negative(bound),
                       TERM(IMPLIES, TERM(NOT, parts.guard), TERM(AT_MOST, side.post, bound)),
                       TERM(IMPLIES, parts.guard, TERM(AT_MOST, found, bound))));
    if (!round || !conditions)
        return NULL;
    if (ceiling)
        round = step_at_most(round, derivation->tables[loop->number].listed, ceiling, below);
    Steps uses = STEPS(keeps_of(derivation, loop), round, conditions);
    add_closure(derivation, loop, &uses);
    return rule_upper(loop_claim(derivation, pass, loop, AT_MOST), uses);
}

static Term live_of(Parts parts) {
    if (parts.derivation->closed)
        return parts.guard;
    return TERM(AND, parts.guard, parts.listed, TERM(GREATER, parts.value.cell, term_long(0)));
}

// The rank's pass has gone through all loops inside the outermost one.
static Step lower_step(ChainProof *derivation, const Statement *loop, Step round) {
    Obligation obligation = obligation_of(derivation, &derivation->value, loop, NULL);
    Parts parts = obligation.parts;
    Term bound = obligation.bound;
    Term rank = function_of(parts, &derivation->rank);
    Term live = live_of(parts);
    Term where_live =
        TERM(AND, TERM(IMPLIES, live, TERM(AT_LEAST, parts.value.round, bound)),
             TERM(IMPLIES, live, TERM(AT_MOST, parts.rank.round, term_minus(rank, bound))));
    Term elsewhere = TERM(
        AND,
        TERM(IMPLIES, TERM(AND, TERM(NOT, live), parts.guard), TERM(AT_MOST, bound, term_long(0))),
        TERM(IMPLIES, TERM(NOT, parts.guard), TERM(AT_MOST, bound, parts.value.post)));
    Step conditions = discharge(&obligation, term_truth(true),
                                TERM(AND, not_negative(rank), where_live, elsewhere));
    Step falls = derivation->rank.rounds[loop->number];
    if (!round || !falls || !conditions)
        return NULL;
    Steps uses = STEPS(keeps_of(derivation, loop), round, falls, conditions);
    add_closure(derivation, loop, &uses);
    return rule_lower(loop_claim(derivation, &derivation->value, loop, AT_LEAST), uses,
                      live_of(parts_of(derivation, loop)), derivation->rank.bounds[loop->number]);
}

Step loop_step(ChainProof *derivation, Pass *pass, const Statement *loop, Step capped) {
    if (pass->kind == PASS_LOWER)
        return lower_step(derivation, loop, pass_steps(derivation, pass, loop->branches[0], NULL));
    Step upper = upper_step(derivation, pass, loop, capped);
    if (pass->kind != PASS_EXACT || !upper)
        return upper;
    Step lower = lower_step(derivation, loop, pass->rounds[loop->number]);
    return lower ? rule_pt_both(loop_claim(derivation, pass, loop, EQUAL), STEPS(upper, lower))
                 : NULL;
}
