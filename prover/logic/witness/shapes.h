// Guesses at what the function parameters in some assumptions could be.
#pragma once

#include "base/bindings.h"

// `body` has the arguments as its bound variables, the last one innermost. It holds no binder, and
// may read parameters.
typedef struct {
    Symbol *function;
    Term body;
} Shape;

typedef LIST(Shape) Shapes;

// Each function parameter that the term calls, in order of occurrence, with the body 0.
Shapes zero_shapes(Term term);

// NULL if the function is not listed.
Term shape_of(Shapes shapes, const Symbol *function);

// The term with the calls of the listed functions unfolded.
Term with_shapes(Term term, Shapes shapes);

// A body that has the values which the model lists for the function, and is `shape` elsewhere.
Term with_table(Shape shape, Bindings model);

// One of the calls of the function that the model gives a value, or NULL.
Term first_call(const Symbol *function, Bindings model);

// Bodies worth a try, the simplest first.
Terms likely_bodies(const Symbol *function, Term assumptions, Bindings model);
