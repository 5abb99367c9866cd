// pt of commands without a loop, in a form that is cheap to evaluate at many values of the counter.
#pragma once

#include "engines/convolution/certify.h"

// `|- pt[commands](post) = g`, for the siblings from `first` up to, but without, `end`.
Step straight_preterm(const Certifier *certifier, const Statement *first, const Statement *end,
                      Term post);
