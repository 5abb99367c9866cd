// Values for the parameters of a theorem, and an input for its command.
#pragma once

#include "document.h"
#include "source.h"

// What a witness must satisfy: the theorem's assumptions, or for `disprove` that the theorem fails.
Term witnessed_formula(const Theorem *theorem);

// That formula at the values under the keys `parameters` and `states`. They are added to `shown`.
Term witnessed_value(Document *document, Scope *scope, const Theorem *theorem, const Node *node,
                     Text *shown);
