// Short lists of terms that serve as sets, and what is gathered into them.
#pragma once

#include "term.h"

Terms terms_copy(Terms terms);
bool terms_contain(Terms terms, Term term);
bool terms_include(Terms *terms, Term term); // whether it is new
void terms_include_all(Terms *terms, Terms more);
Term conjunction(Terms formulas);
Term conjoined(Term a, Term b); // leaves out `true`

// Program variables, parameters and auxiliary variables.
Terms free_variables(Term term);

// The subterms that `wanted` accepts, outermost first, other than those that read a bound variable.
Terms subterms_where(Term term, bool (*wanted)(Term));

bool is_choice(Term term); // an ite of numbers

// Whether each product of the number is a variable.
bool is_linear(Term number);

// The nodes of the term, if each shared one is counted once.
size_t shared_size(Term term);
