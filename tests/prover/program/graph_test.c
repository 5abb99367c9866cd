// Which variables are live before a command, under each notion of liveness.
#include "support.h"

#include "algebra/lists.h"
#include "program/graph.h"
#include "source.h"

#include <string.h>

// The names, in the order of their slots. Without `post`, every variable is observed.
static const char *live_before(const char *command, const char *post, Liveness liveness) {
    char *text = formatted("logical n; real p; theorem t: { true } %s { %s }", command,
                           post ? post : "true");
    const Theorem *theorem = &source_read("t.phl", text, strlen(text))->theorems.items[0];
    Terms observed = free_variables(theorem->post);
    Graph graph = graph_new(theorem->command, (Terms){0}, post ? &observed : NULL, liveness);
    Text names = {0};
    text_add(&names, "");
    for (size_t i = 0; i < graph.variables.count; i++)
        if (variable_is_live(&graph, graph.entry, graph.variables.items[i]))
            text_add(&names, graph.variables.items[i]->symbol->name);
    graph_release(&graph);
    return names.bytes;
}

Test(graph, a_write_ends_a_life_only_if_every_path_has_it) {
    cr_expect_str_eq(live_before("X <- Y; Y <- 0", "X = Y", LIVE_IF_OBSERVED), "Y");
    cr_expect_str_eq(live_before("if B = 0 then X <- 1 else X <- 2", "X = 1", LIVE_IF_OBSERVED),
                     "B");
    cr_expect_str_eq(live_before("if B = 0 then X <- 1 else skip", "X = 1", LIVE_IF_OBSERVED),
                     "BX");
    cr_expect_str_eq(live_before("while B > 0 do X <- 1", "X = 1", LIVE_IF_OBSERVED), "BX");
}

Test(graph, values_are_followed_through_any_number_of_rounds) {
    cr_expect_str_eq(live_before("while N > 0 do { X <- Y; Y <- Z; Z <- W; V <- V + 1 }", "X = 0",
                                 LIVE_IF_OBSERVED),
                     "NZWYX");
}

Test(graph, what_feeds_nothing_observed_is_live_only_if_every_read_counts) {
    const char *command = "if B = 0 then Y <- Z else skip";
    cr_expect_str_eq(live_before(command, "true", LIVE_IF_OBSERVED), "");
    cr_expect_str_eq(live_before(command, "true", LIVE_IF_READ), "BZ");
    cr_expect_str_eq(live_before(command, NULL, LIVE_IF_OBSERVED), "BYZ");
}

Test(graph, a_range_that_may_be_empty_is_read_for_a_dead_variable) {
    cr_expect_str_eq(live_before("X <-$ uniform(Y, n)", "true", LIVE_IF_OBSERVED), "Y");
    cr_expect_str_eq(live_before("X <-$ uniform(Y, n)", "true", LIVE_WITH_PARAMETERS), "Yn");
    cr_expect_str_eq(
        live_before("if B = 0 then X <-$ uniform(1, 6) else skip", "true", LIVE_IF_OBSERVED), "");
}

Test(graph, open_weights_are_read_where_parameters_count) {
    const char *command = "X <-$ {p: Y, 1 - p: 0}";
    cr_expect_str_eq(live_before(command, "true", LIVE_IF_OBSERVED), "");
    cr_expect_str_eq(live_before(command, "true", LIVE_WITH_PARAMETERS), "pY");
}
