// Exact values. Like the checker, this leaves fractions unreduced: their denominators nearly divide
// each other, so that common multiples are cheap where lowest terms are not.
#include "engines/tables/system.h"
#include "engines/tables/values.h"

enum { MAX_LENGTH_CLASS = 6 }; // what is this long in lowest terms will stay long

typedef struct {
    const Chain *chain;
    Order *order;
    Values *values;
    uint32_t *readers; // by node: the edges that have yet to read it
    uint8_t *lengths;  // by node: about the logarithm of its size when last tried in lowest terms
    Numbers spent;     // nodes whose storage is free for another
    mpz_t common, factor, term;
    size_t work;
} ExactSolver;

// Mostly one divides the other, which a division tells sooner than GMP's method for long numbers.
static void common_divisor(mpz_ptr common, mpz_srcptr a, mpz_srcptr b) {
    mpz_srcptr smaller = mpz_cmp(a, b) < 0 ? a : b;
    mpz_tdiv_r(common, smaller == a ? b : a, smaller);
    mpz_gcd(common, common, smaller);
}

// Sets a fraction to the weighted sum over the node's edges to positions before `end`.
static void add_successors(ExactSolver *solver, uint32_t node, uint32_t end, mpz_ptr sum,
                           mpz_ptr denominator) {
    const Chain *chain = solver->chain;
    mpz_set_ui(sum, 0);
    mpz_set_ui(denominator, 1);
    EACH_VALUE(edge, node_edges(chain, node)) {
        mpz_srcptr top = solver->values->numerators[edge.to];
        mpz_srcptr bottom = solver->values->denominators[edge.to];
        if (solver->order->positions[edge.to] >= end || !mpz_sgn(top))
            continue;
        solver->work += 4 + mpz_size(bottom) / 4;
        if (!mpz_sgn(sum)) {
            mpz_set(denominator, bottom);
        } else if (mpz_cmp(denominator, bottom)) {
            common_divisor(solver->common, denominator, bottom);
            mpz_divexact(solver->factor, denominator, solver->common);
            mpz_mul(solver->term, top, solver->factor);
            mpz_divexact(solver->factor, bottom, solver->common);
            mpz_mul(sum, sum, solver->factor);
            mpz_mul(denominator, denominator, solver->factor);
            top = solver->term;
            solver->work += 20 + mpz_size(denominator) * (1 + mpz_size(solver->factor));
        }
        mpz_addmul(sum, chain->weights.items[edge.weight].numerator, top);
    }
    if (mpz_sgn(sum))
        mpz_mul(denominator, denominator, node_denominator(chain, node));
}

static uint8_t length_class(mpz_srcptr number) {
    return (uint8_t)(63 - __builtin_clzll(mpz_size(number)));
}

// Where a fraction has doubled in length and is mostly common factors, it is listed in lowest
// terms. Else a long chain of short values would take quadratic time.
static void shorten(ExactSolver *solver, uint32_t node) {
    const Chain *chain = solver->chain;
    mpz_ptr top = solver->values->numerators[node];
    mpz_ptr bottom = solver->values->denominators[node];
    uint8_t tried = 1;
    EACH_VALUE(edge, node_edges(chain, node))
        if (solver->lengths[edge.to] > tried)
            tried = solver->lengths[edge.to];
    solver->lengths[node] = tried;
    if (length_class(bottom) <= tried || tried >= MAX_LENGTH_CLASS || !node_is_row(chain, node))
        return;
    mpz_gcd(solver->common, top, bottom);
    solver->work += 50 * mpz_size(bottom);
    if (4 * mpz_size(solver->common) >= 3 * mpz_size(bottom) && mpz_size(bottom) >= 16) {
        mpz_divexact(top, top, solver->common);
        mpz_divexact(bottom, bottom, solver->common);
        solver->values->listed[node] = true;
    }
    solver->lengths[node] = length_class(bottom);
}

static void finish_reading(ExactSolver *solver, uint32_t node) {
    EACH_VALUE(edge, node_edges(solver->chain, node))
        if (!--solver->readers[edge.to] && !solver->values->listed[edge.to])
            PUSH(solver->spent, edge.to);
}

static void solve_node(ExactSolver *solver, uint32_t node) {
    Values *values = solver->values;
    Term outcome = node_outcome(solver->chain, node);
    if (solver->spent.count) {
        uint32_t donor = solver->spent.items[--solver->spent.count];
        mpz_swap(values->numerators[node], values->numerators[donor]);
        mpz_swap(values->denominators[node], values->denominators[donor]);
    }
    if (outcome) {
        mpz_set(values->numerators[node], mpq_numref(outcome->number));
        mpz_set(values->denominators[node], mpq_denref(outcome->number));
        return;
    }
    add_successors(solver, node, UINT32_MAX, values->numerators[node], values->denominators[node]);
    shorten(solver, node);
    if (node_is_row(solver->chain, node)) // the checker keeps every cell
        solver->work += 2 * mpz_size(values->denominators[node]);
    finish_reading(solver, node);
}

// Lists the nodes of loops that the edges against the order lead to, which cuts every cycle.
static void list_feedback(ExactSolver *solver, Component component) {
    const Chain *chain = solver->chain;
    const Order *order = solver->order;
    SCOPED bool *marked = allocate(component.end - component.first, sizeof *marked);
    SCOPED Numbers waiting = {0};
    for (uint32_t at = component.first; at < component.end; at++)
        EACH_VALUE(edge, node_edges(chain, order->nodes[at]))
            if (order->positions[edge.to] >= at)
                PUSH(waiting, edge.to);
    while (waiting.count) {
        uint32_t node = waiting.items[--waiting.count];
        uint32_t at = order->positions[node];
        if (at < component.first || marked[at - component.first])
            continue;
        marked[at - component.first] = true;
        solver->values->listed[node] = node_is_row(chain, node);
        if (!solver->values->listed[node])
            EACH_VALUE(edge, node_edges(chain, node))
                PUSH(waiting, edge.to);
    }
}

static bool solve_component(ExactSolver *solver, Component *component, Budget *budget) {
    const uint32_t *nodes = solver->order->nodes + component->first;
    uint32_t size = component->end - component->first;
    mpq_t *unknowns = rationals_new(size);
    bool all_zero = true;
    for (uint32_t i = 0; i < size; i++) {
        add_successors(solver, nodes[i], component->first, mpq_numref(unknowns[i]),
                       mpq_denref(unknowns[i]));
        mpq_canonicalize(unknowns[i]);
        all_zero &= !mpq_sgn(unknowns[i]);
    }
    bool solved =
        all_zero ||
        system_solve_exactly(system_of(solver->chain, solver->order, component), unknowns, budget);
    system_done(component);
    list_feedback(solver, *component);
    for (uint32_t i = 0; i < size; i++) {
        mpz_swap(solver->values->numerators[nodes[i]], mpq_numref(unknowns[i]));
        mpz_swap(solver->values->denominators[nodes[i]], mpq_denref(unknowns[i]));
        solver->lengths[nodes[i]] = length_class(solver->values->denominators[nodes[i]]);
    }
    for (uint32_t i = 0; i < size; i++)
        finish_reading(solver, nodes[i]);
    rationals_release(unknowns, size);
    return solved;
}

bool values_exact(Values *values, const Chain *chain, Order *order, Budget *budget) {
    *values = values_new(order, true);
    SCOPED uint32_t *readers = allocate(order->count + 1, sizeof *readers);
    SCOPED uint8_t *lengths = allocate(order->count + 1, sizeof *lengths);
    ExactSolver solver = {chain, order, values, readers, .lengths = lengths};
    mpz_inits(solver.common, solver.factor, solver.term, NULL);
    for (size_t i = 0; i < chain->edges.count; i++)
        solver.readers[chain->edges.items[i].to]++;
    for (size_t i = 0; i < chain->roots.count; i++)
        solver.readers[chain->roots.items[i]]++;
    bool solved = true;
    for (uint32_t at = 0, cycle = 0; solved && at < order->count;) {
        if (cycle < order->cycles.count && order->cycles.items[cycle].first == at) {
            solved = solve_component(&solver, &order->cycles.items[cycle], budget);
            at = order->cycles.items[cycle++].end;
        } else {
            solve_node(&solver, order->nodes[at++]);
        }
        solved &= budget_spend(budget, solver.work + 4);
        solver.work = 0;
    }
    mpz_clears(solver.common, solver.factor, solver.term, NULL);
    release(solver.spent.items);
    if (!solved)
        values_clear(values);
    return solved;
}
