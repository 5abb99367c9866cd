// Short lists of terms that serve as sets, and what is gathered into them.
#pragma once

#include "base/each.h"

Terms terms_copy(Terms terms);
bool terms_contain(Terms terms, Term term);
bool terms_contain_all(Terms terms, Terms wanted);
bool terms_include(Terms *terms, Term term); // whether it is new
void terms_include_all(Terms *terms, Terms more);
Term conjunction(Terms formulas);
Term conjoined(Term a, Term b); // leaves out `true`

// Program variables, parameters and auxiliary variables.
Terms free_variables(Term term);
// The program variables that a term or command holds, inside P(…) too, in order of occurrence.
Terms state_variables(Term term);
bool reads_any(Term term, Terms variables);
bool reads_only(Term term, Terms variables); // among its free variables

// The subterms that `wanted` accepts, outermost first, other than those that read a bound variable.
Terms subterms_where(Term term, bool (*wanted)(Term));
Terms open_subterms_where(Term term, bool (*wanted)(Term)); // those too
Terms subterms_of_kind(Term term, Kind kind);

bool is_choice(Term term); // an ite of numbers

// Whether each product of the number is a variable.
bool is_linear(Term number);

// The nodes of the term, if each shared one is counted once.
size_t shared_size(Term term);
