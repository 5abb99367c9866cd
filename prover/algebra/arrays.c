#include "algebra/arrays.h"

#include "algebra/lists.h"
#include "algebra/literal.h"

Terms indices_of(Term access) {
    size_t count = access->count - (access->kind == STORE ? 2 : 1);
    return (Terms){(Term *)access->args + 1, count, count};
}

Term cell_at(Term array, Terms indices) {
    Terms args = {0};
    PUSH(args, array);
    PUSH_ALL(args, indices);
    return term_collect(CELL, &args);
}

static Term stored_value(Term store) {
    return store->args[store->count - 1];
}

// Positive if the store's cell comes after the one with these indices.
static int order_of(Term store, Terms indices) {
    int order = 0;
    for (size_t i = 0; !order && i < indices.count; i++)
        order = literal_order(store->args[1 + i], indices.items[i]);
    return order;
}

static Term store(Term array, Terms indices, Term value) {
    Terms args = {0};
    PUSH(args, array);
    for (size_t i = 0; i < indices.count; i++)
        PUSH(args, indices.items[i]);
    PUSH(args, value);
    return term_collect(STORE, &args);
}

Term array_filling(Term array) {
    while (array->kind == STORE)
        array = array->args[0];
    return array->args[0];
}

Term array_cell(Term array, Terms indices) {
    for (; array->kind == STORE; array = array->args[0])
        if (!order_of(array, indices))
            return stored_value(array);
    return array->args[0];
}

Term array_with(Term array, Terms indices, Term value) {
    SCOPED Terms later = {0};
    for (; array->kind == STORE && order_of(array, indices) > 0; array = array->args[0])
        PUSH(later, array);
    if (array->kind == STORE && !order_of(array, indices))
        array = array->args[0];
    if (value != array_filling(array))
        array = store(array, indices, value);
    for (size_t i = later.count; i-- > 0;)
        array = store(array, indices_of(later.items[i]), stored_value(later.items[i]));
    return array;
}

Bindings array_cells(Term variable, Term array) {
    if (array->kind != STORE)
        return (Bindings){0};
    Bindings cells = array_cells(variable, array->args[0]);
    Terms args = terms_copy((Terms){(Term *)array->args, array->count - 1, array->count - 1});
    args.items[0] = variable;
    PUSH(cells, (Binding){term_collect(CELL, &args), stored_value(array)});
    return cells;
}

bool is_literal_cell(Term term) {
    bool literal = term->kind == CELL;
    for (size_t i = 1; literal && i < term->count; i++)
        literal = term->args[i]->kind == NUMBER;
    return literal;
}

Bindings cells_gathered(Bindings bindings) {
    Bindings gathered = {0};
    for (size_t i = 0; i < bindings.count; i++)
        if (!is_literal_cell(bindings.items[i].name))
            PUSH(gathered, bindings.items[i]);
    for (size_t i = 0; i < bindings.count; i++) {
        Term cell = bindings.items[i].name;
        if (is_literal_cell(cell))
            bindings_set(&gathered, cell->args[0],
                         array_with(bindings_get(gathered, cell->args[0]), indices_of(cell),
                                    bindings.items[i].value));
    }
    return gathered;
}
