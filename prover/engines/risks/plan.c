#include "engines/risks/plan.h"

#include "algebra/formulas.h"
#include "algebra/lists.h"
#include "algebra/literal.h"
#include "algebra/normal.h"
#include "base/each.h"
#include "solver/solver.h"

enum { LIKELY = 16 }; // an outcome with a chance of 1 in this many may be a choice, and no accident

typedef struct {
    const Site *site;
    RiskSearch *search;
    Term safe;
    Terms *censuses;
    unsigned splits; // how many more may be tried within each other
} Planner;

static const Plan *plan_at(const Planner *planner, Term path, Term tree);

static const Plan *kept(Plan plan) {
    Plan *copy = allocate(1, sizeof *copy);
    *copy = plan;
    return copy;
}

static Threats open_threats(const Planner *planner, Term path, Threats threats) {
    return threats_possible(planner->search->context, conjoined(path, planner->safe), threats);
}

static const Plan *plan_cases(const Planner *planner, Term path, Term tree, Term condition,
                              const Term sides[2]) {
    Context *context = planner->search->context;
    Plan plan = {PLAN_CASES, tree, .condition = condition};
    for (size_t i = 0; i < 2; i++) {
        Term holds = i ? TERM(NOT, condition) : condition;
        Term further = is_failure(sides[1 - i]) ? path : conjoined(path, holds);
        const Plan *part = is_failure(sides[i]) || further == path || possible(context, further)
                               ? plan_at(planner, further, sides[i])
                               : kept((Plan){PLAN_IMPOSSIBLE, sides[i], .bound = term_long(0)});
        if (!part)
            return NULL;
        PUSH(plan.parts, part);
        plan.charges = LARGER(plan.charges, part->charges);
        EACH_VALUE(threat, part->threats) {
            threat.formula = further == path && !is_failure(sides[i])
                                 ? threat.formula
                                 : TERM(AND, holds, threat.formula);
            threats_add(planner->search, &plan.threats, threat);
        }
        if (part->kind != PLAN_IMPOSSIBLE)
            plan.bound = plan.bound
                             ? bound_of_cases(planner->site, condition, plan.bound, part->bound)
                             : part->bound;
    }
    plan.bound = plan.bound ? plan.bound : term_long(0);
    return kept(plan);
}

static bool is_covered(const Planner *planner, Term path, Pieces pieces, Threat threat) {
    return pieces_cover(planner->search->context, conjoined(path, planner->safe), pieces, threat);
}

static void add_piece(const Planner *planner, Plan *plan, Piece piece) {
    PUSH(plan->pieces, piece);
    include_census(planner->censuses, piece);
}

// The set that a known census counts, if that holds the threat. Otherwise a new piece.
static Piece piece_counted(const Planner *planner, Term path, Draw draw, Threat threat) {
    EACH_VALUE(census, *planner->censuses) {
        Piece piece = piece_of_census(census, draw);
        if (piece.proof && is_covered(planner, path, (Pieces){&piece, 1, 0}, threat))
            return piece;
    }
    return piece_for(planner->site, draw, threat);
}

static const Plan *plan_census(const Planner *planner, Term path, Term tree) {
    const Plan *rest = plan_at(planner, path, tree->args[1]);
    if (!rest)
        return NULL;
    Plan plan = {PLAN_CENSUS,   tree,          rest->bound,
                 rest->threats, rest->charges, .condition = tree->args[0]};
    PUSH(plan.parts, rest);
    Term bound = plan.condition;
    while (bound->kind == FORALL) {
        Term any = search_variable(planner->search, "any");
        PUSH(plan.anything, any);
        bound = term_open(bound->args[0], 1, &any);
    }
    Term sum = bound->args[0];
    plan.draw = (Draw){search_variable(planner->search, "value"), sum->args[0], sum->args[1]};
    Threats members = {0};
    threats_add(planner->search, &members,
                (Threat){NO_TERMS, term_open(sum->args[2]->args[0], 1, &plan.draw.index)});
    EACH_VALUE(member, threats_possible(planner->search->context, path, members)) {
        if (is_covered(planner, path, plan.pieces, member))
            continue;
        Piece piece = piece_counted(planner, path, plan.draw, member);
        if (!piece.proof)
            return NULL;
        add_piece(planner, &plan, piece);
    }
    return kept(plan);
}

static bool is_likely(Term chance) {
    chance = normalise(chance);
    return chance->kind == NUMBER &&
           literal_order(TERM(MULTIPLY, chance, term_long(LIKELY)), term_long(1)) >= 0;
}

static bool is_worth_charging(const Planner *planner, Draw draw, Piece piece) {
    Term length = draw_length(draw);
    if (!piece.proof ||
        surely(planner->search->context, planner->site->known, TERM(AT_LEAST, piece.size, length)))
        return false;
    bool chooses_cell = piece.census && !(piece.formula->traits & HAS_QUANTIFIER);
    return !(chooses_cell || is_likely(TERM(DIVIDE, piece.size, length))) || dares(planner->search);
}

// `tests` gets the literals of the threats that are charged for, as far as they are about the
// state.
static const Plan *plan_charges(const Planner *planner, Term path, Term tree, Terms *tests) {
    Plan plan = {PLAN_AVERAGE, tree, .draw = average_draw(planner->search, tree)};
    Term index = plan.draw.index, inside = draw_inside(plan.draw);
    path = conjoined(path, inside);
    const Plan *rest = plan_at(planner, path, average_at(tree, plan.draw));
    if (!rest || occurs(index, rest->bound))
        return NULL;
    PUSH(plan.parts, rest);

    EACH_VALUE(threat, open_threats(planner, path, rest->threats)) {
        threat = with_flags_checked(planner->search, threat);
        bool reads_sample = occurs(index, threat.formula);
        if (reads_sample && is_covered(planner, path, plan.pieces, threat))
            continue;
        Piece piece = reads_sample ? piece_for(planner->site, plan.draw, threat) : (Piece){0};
        if (is_worth_charging(planner, plan.draw, piece)) {
            add_piece(planner, &plan, piece);
            terms_include_all(
                tests, FILTERED(literal, conjuncts_of(threat.formula),
                                !occurs(index, literal) && !reads_any(literal, threat.unknowns)));
            continue;
        }
        if (reads_sample) {
            threat = (Threat){terms_copy(threat.unknowns), TERM(AND, inside, threat.formula)};
            PUSH(threat.unknowns, index);
        }
        threats_add(planner->search, &plan.threats, threat);
    }
    Term risk = TERM(DIVIDE, size_of(plan.pieces), draw_length(plan.draw));
    plan.bound = normalise(TERM(ADD, rest->bound, risk));
    plan.charges = rest->charges + plan.pieces.count;
    return kept(plan);
}

// Charges may exclude each other. Then cases on the state leave only the worse one.
static const Plan *plan_average(const Planner *planner, Term path, Term tree) {
    Terms tests = {0};
    const Plan *whole = plan_charges(planner, path, tree, &tests);
    Planner inner = *planner;
    if (!whole || whole->charges < 2 || !inner.splits--)
        return whole;
    EACH_VALUE(test, tests) {
        const Plan *cases = surely(planner->search->context, path, test)
                                ? NULL
                                : plan_cases(&inner, path, tree, test, (Term[]){tree, tree});
        if (cases && cases->charges < whole->charges)
            return cases;
    }
    return whole;
}

static const Plan *plan_mixture(const Planner *planner, Term path, Term tree) {
    Plan plan = {PLAN_MIXTURE, tree, .bound = term_long(0)};
    Terms summands = {0};
    EACH_VALUE(outcome, mixture_parts(tree)) {
        const Plan *part = plan_at(planner, path, outcome.term);
        if (!part)
            return NULL;
        Threats threats = open_threats(planner, path, part->threats);
        bool doubtful = outcome.coefficient->kind != NUMBER || is_likely(outcome.coefficient);
        if (threats.count && (!doubtful || is_failure(outcome.term) || dares(planner->search))) {
            PUSH(summands, outcome.coefficient);
            PUSH(plan.parts, NULL);
            continue;
        }
        EACH_VALUE(threat, threats)
            threats_add(planner->search, &plan.threats, threat);
        plan.bound =
            greater_of(planner->search->context, planner->site->known, part->bound, plan.bound);
        PUSH(plan.parts, part);
    }
    plan.shared = plan.bound;
    PUSH(summands, plan.bound);
    plan.bound = normalise(term_collect(ADD, &summands));
    return kept(plan);
}

static const Plan *plan_leaf(Term tree) {
    if (!term_is_long(tree, 1))
        return kept((Plan){PLAN_BUDGET, tree, .bound = tree->kind == MIN ? tree->args[1] : tree});
    Plan plan = {PLAN_IMPOSSIBLE, tree, .bound = term_long(0)};
    PUSH(plan.threats, (Threat){NO_TERMS, term_truth(true)});
    return kept(plan);
}

static const Plan *plan_at(const Planner *planner, Term path, Term tree) {
    if (!budget_spend(&planner->search->budget, 1))
        return NULL;
    tree = tree_reduced(tree);
    switch (tree_kind(tree)) {
    case TREE_LEAF: break;
    case TREE_BRANCH:
        return is_census(tree->args[0]) && is_failure(tree->args[2])
                   ? plan_census(planner, path, tree)
                   : plan_cases(planner, path, tree, tree->args[0], &tree->args[1]);
    case TREE_AVERAGE: return plan_average(planner, path, tree);
    case TREE_MIXTURE: return plan_mixture(planner, path, tree);
    }
    return plan_leaf(tree);
}

const Plan *plan_for(const Site *site, Term safe, Term tree, Terms *censuses) {
    Planner planner = {site, site->search, safe, censuses, 1 + site->search->goal.effort};
    const Plan *found = plan_at(&planner, site->known, tree);
    if (!found || !site->search->budget.left)
        return NULL;
    Plan plan = *found;
    plan.threats = open_threats(&planner, site->known, plan.threats);
    return kept(plan);
}
