#include "proof/rules.h"

#include <string.h>

bool rule_is_where(const char *name) {
    return !strcmp(name, "where");
}

bool rule_is_arithmetic(const char *name) {
    return !strcmp(name, "arithmetic");
}

bool rule_is_evaluation(const char *name) {
    return !strcmp(name, "evaluation");
}

bool rule_joins_commands(const char *name) {
    return !strcmp(name, "SEQ") || !strcmp(name, "wp-seq") || !strcmp(name, "pt-seq");
}

bool rule_adjusts_claim(const char *name) {
    return !strcmp(name, "CONS") || !strcmp(name, "WP") || !strcmp(name, "pt-rewrite");
}
