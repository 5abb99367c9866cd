// Values at which a theorem's assumptions hold, as section 5 of format/SPEC.md has them.
#pragma once

#include "base/bindings.h"
#include "proof/step.h"

// A function parameter, and the named function that gives its values.
typedef struct {
    Symbol *parameter, *named;
} FunctionValue;

typedef LIST(FunctionValue) FunctionValues;

// What is not listed is 0.
typedef struct {
    Bindings parameters; // the variables among them
    FunctionValues functions;
    Distribution input;
    Step proof; // optional: of the assumptions with these values put in, and without `where`
} Witness;
