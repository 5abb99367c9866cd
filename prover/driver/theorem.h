// Gives one theorem its verdict.
#pragma once

#include "base/context.h"
#include "proof/result.h"

Result prove_theorem(Context *context);
