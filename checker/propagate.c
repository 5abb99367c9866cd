#include "propagate.h"

#include "normal.h"
#include "polynomial.h"

// Says that the conjunction of the inputs has the value of the output.
typedef struct {
    Parts inputs;
    Term output;
    bool waiting;
} Gate;

typedef LIST(Gate *) Gates;

// A normal form that is no negation.
typedef struct {
    int value; // 1 for true, -1 for false, 0 while open
    Gates gates;
} Wire;

typedef struct {
    Map wires;
    Gates waiting;
    bool contradicted;
} Circuit;

static void add_gate(Circuit *circuit, Parts inputs, Term output);

static Wire *wire_of(Circuit *circuit, Term literal) {
    Term formula = literal->kind == NOT ? literal->args[0] : literal;
    Wire *wire = map_get(&circuit->wires, formula->id);
    if (wire)
        return wire;
    wire = allocate(1, sizeof *wire);
    wire->value = (formula->kind == TRUTH) - (formula->kind == FALSITY);
    map_put(&circuit->wires, formula->id, wire);
    if (formula->kind == AND)
        add_gate(circuit, (Parts){formula->args, formula->count}, formula);
    return wire;
}

static void wake(Circuit *circuit, Gate *gate) {
    if (!gate->waiting)
        PUSH(circuit->waiting, gate);
    gate->waiting = true;
}

static void add_gate(Circuit *circuit, Parts inputs, Term output) {
    Gate *gate = allocate(1, sizeof *gate);
    *gate = (Gate){inputs, output, false};
    for (size_t i = 0; i <= inputs.count; i++) {
        Wire *wire = wire_of(circuit, i < inputs.count ? inputs.items[i] : output);
        PUSH(wire->gates, gate);
    }
    wake(circuit, gate);
}

static int value_of(Circuit *circuit, Term literal) {
    return wire_of(circuit, literal)->value * (literal->kind == NOT ? -1 : 1);
}

static void assign(Circuit *circuit, Term literal, int value) {
    Wire *wire = wire_of(circuit, literal);
    if (wire->value) {
        circuit->contradicted |= value_of(circuit, literal) != value;
        return;
    }
    wire->value = literal->kind == NOT ? -value : value;
    for (size_t i = 0; i < wire->gates.count; i++)
        wake(circuit, wire->gates.items[i]);
}

static void examine(Circuit *circuit, const Gate *gate) {
    int output = value_of(circuit, gate->output);
    Term open = NULL;
    bool several_open = false;
    for (size_t i = 0; i < gate->inputs.count; i++) {
        Term input = gate->inputs.items[i];
        if (output > 0)
            assign(circuit, input, 1);
        int value = value_of(circuit, input);
        if (value < 0) {
            assign(circuit, gate->output, -1);
            return;
        }
        several_open |= !value && open && open != input;
        open = value ? open : input;
    }
    if (!open)
        assign(circuit, gate->output, 1);
    else if (output < 0 && !several_open)
        assign(circuit, open, -1);
}

// The literals that are all true where the clause fails.
static Parts denial(const Claim *clause) {
    Terms literals = {0};
    for (size_t i = 0; i < clause->hypotheses.count; i++)
        PUSH(literals, normal(clause->hypotheses.items[i]));
    for (size_t i = 0; i < clause->alternatives.count; i++)
        PUSH(literals, negation(normal(clause->alternatives.items[i])));
    return (Parts){literals.items, literals.count};
}

bool follows_by_propagation(Clauses clauses, const Claim *goal) {
    Gate *given = allocate(1 + clauses.count, sizeof *given);
    for (size_t i = 0; i <= clauses.count; i++)
        given[i] = (Gate){denial(i ? &clauses.items[i - 1] : goal), term_truth(i == 0), false};
    void *mark = allocate(1, 1); // no term is made from here on, so the circuit can go as a whole
    Circuit circuit = {0};
    for (size_t i = 0; i <= clauses.count; i++)
        add_gate(&circuit, given[i].inputs, given[i].output);
    for (size_t next = 0; next < circuit.waiting.count && !circuit.contradicted; next++) {
        circuit.waiting.items[next]->waiting = false;
        examine(&circuit, circuit.waiting.items[next]);
    }
    release_since(mark);
    release(mark);
    for (size_t i = 0; i <= clauses.count; i++)
        release((void *)given[i].inputs.items);
    release(given);
    return circuit.contradicted;
}
