#include "numeric/vector.h"

static int compare_entries(const void *a, const void *b) {
    return compared(((const VectorEntry *)a)->index, ((const VectorEntry *)b)->index);
}

void vector_gather(Vector *vector) {
    spend(2 * vector->count);
    SORT(*vector, compare_entries);
    for (size_t i = 1; i < vector->count; i++) {
        VectorEntry *entry = &vector->items[i], *previous = entry - 1;
        if (previous->index != entry->index)
            continue;
        entry->value = rational_add(entry->value, previous->value);
        previous->value = rational(0);
    }
    KEEP_IF(entry, *vector, rational_sign(entry.value));
}

Vector vector_unit(uint32_t index) {
    return (Vector){scratch_copy(&(VectorEntry){index, rational(1)}, 1, 1, sizeof(VectorEntry)), 1,
                    1};
}

Rational vector_at(Vector vector, uint32_t index) {
    size_t low = 0, high = vector.count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (vector.items[middle].index == index)
            return vector.items[middle].value;
        if (vector.items[middle].index < index)
            low = middle + 1;
        else
            high = middle;
    }
    return rational(0);
}

bool vector_equal(Vector a, Vector b) {
    for (size_t i = 0; a.count == b.count && i < a.count; i++)
        if (a.items[i].index != b.items[i].index ||
            !rational_equal(a.items[i].value, b.items[i].value))
            return false;
    return a.count == b.count;
}

Vector vector_scaled(Vector vector, Rational factor) {
    Vector scaled = {0};
    vector_add(&scaled, factor, vector);
    return scaled;
}

// Merges from the back, so that nothing is overwritten before it is read.
void vector_add(Vector *vector, Rational factor, Vector other) {
    spend(1 + other.count + vector->count / 8);
    size_t total = vector->count + other.count;
    if (total > vector->capacity) {
        vector->capacity = total + vector->count;
        vector->items =
            scratch_copy(vector->items, vector->count, vector->capacity, sizeof(VectorEntry));
    }
    VectorEntry *items = vector->items;
    size_t own = vector->count, to = total;
    for (size_t i = other.count; i--;) {
        VectorEntry added = {other.items[i].index, rational_multiply(factor, other.items[i].value)};
        while (own && items[own - 1].index > added.index)
            items[--to] = items[--own];
        if (own && items[own - 1].index == added.index)
            added.value = rational_add(added.value, items[--own].value);
        if (rational_sign(added.value))
            items[--to] = added;
    }
    while (to < total)
        items[own++] = items[to++];
    vector->count = own;
}
