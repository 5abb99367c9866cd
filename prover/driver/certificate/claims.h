// Claims as text, in the syntax that format/claim.h reads.
#pragma once

#include "claim.h"
#include "printer.h"

void print_claim(Printer *printer, const Claim *claim);

// Every formula, number and command of the claim.
Terms claim_parts(const Claim *claim);
