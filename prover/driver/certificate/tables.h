// The `tables` of a theorem.
#pragma once

#include "driver/certificate/definitions.h"
#include "proof/table.h"

// Each table stands once.
typedef LIST(const Table *) TableList;

// The tables that the counted terms reach. Counts their formulas too.
TableList tables_count(Definitions *definitions);

// After `definitions_write`.
void tables_write(Text *text, const Definitions *definitions, TableList tables, int margin);
