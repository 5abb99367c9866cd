// A derivation as trees. Each step is shown once; sequences are flattened, those of wp and pt into
// chains of equations; and the steps behind a side condition are summarised.
#include "report/explain/report.h"

#include "base/each.h"
#include "proof/rules.h"

enum { DEEPEST = 14, CLAUSE_STEPS_EACH = 40 };

typedef struct {
    const Derivation *derivation;
    Detail left;          // counts down
    Inferences postponed; // too deep, so each starts a tree of its own
} Forest;

static char *joined(const Derivation *derivation, Terms terms, size_t limit) {
    Text text = {0};
    text_add(&text, "");
    for (size_t i = 0; i < terms.count; i++) {
        if (text.length > 2 * limit)
            return formatted("%s, …", text.bytes);
        text_format(&text, "%s%s", i ? ", " : "",
                    derivation_term(derivation, terms.items[i], limit));
    }
    return text.bytes;
}

// "G |- pt[C](f)" or "wp[C](φ)"
static char *transformer(const Derivation *derivation, const Claim *claim, Detail detail) {
    bool given = claim->kind == CLAIM_PT && claim->pre->kind != TRUTH;
    return formatted("%s%s%s[%s](%s)",
                     given ? derivation_term(derivation, claim->pre, detail.formula_bytes) : "",
                     given ? " |- " : "", claim_key(claim->kind),
                     derivation_term(derivation, claim->command, detail.command_bytes),
                     derivation_term(derivation, claim->post, detail.formula_bytes));
}

static Term result_of(const Claim *claim) {
    return claim->kind == CLAIM_PT ? claim->bound : claim->pre;
}

static Kind relation_of(const Claim *claim) {
    return claim->kind == CLAIM_PT ? claim->relation : EQUAL;
}

static char *claim_formula(const Derivation *derivation, const Claim *claim, Detail detail) {
    size_t limit = detail.formula_bytes;
    if (claim->kind == CLAIM_VALID)
        return formatted("%s%s|- %s", joined(derivation, claim->hypotheses, limit),
                         claim->hypotheses.count ? " " : "",
                         claim->alternatives.count ? joined(derivation, claim->alternatives, limit)
                                                   : "false");
    if (claim->kind == CLAIM_WP || claim->kind == CLAIM_PT)
        return formatted("%s %s %s", transformer(derivation, claim, detail),
                         kind_spelling(relation_of(claim)),
                         derivation_term(derivation, result_of(claim), limit));
    return formatted("{ %s } %s { %s }", derivation_term(derivation, claim->pre, limit),
                     derivation_term(derivation, claim->command, detail.command_bytes),
                     derivation_term(derivation, claim->post, limit));
}

char *rule_tally(Inferences steps) {
    Map counts = {0};
    Names rules = {0};
    for (ClaimKind kind = CLAIM_KINDS; kind-- > 0;) // triples first, clauses last
        EACH_VALUE(step, steps) {
            if (step->claim.kind != kind)
                continue;
            size_t *count = REMEMBERED(&counts, NAME_KEY(step->rule), ALLOCATED((size_t)0));
            if (++*count == 1)
                PUSH(rules, step->rule);
        }
    Text text = {0};
    for (size_t i = 0; i < rules.count; i++) {
        size_t count = *(size_t *)map_get(&counts, NAME_KEY(rules.items[i]));
        text_format(&text, "%s%s%s", i ? ", " : "", rules.items[i],
                    count > 1 ? formatted(" ×%zu", count) : "");
    }
    return text.bytes;
}

static Item *new_item(Forest *forest, ItemKind kind, const Inference *step, const char *remark) {
    Item *item = ALLOCATED((Item){.kind = kind, .step = step, .remark = remark});
    if (step)
        item->formula = item->claim = claim_formula(forest->derivation, &step->claim, forest->left);
    forest->left.items -= forest->left.items > 0;
    return item;
}

static void add_step(Forest *forest, Item *parent, Inference *step, size_t depth);

// Marks the clauses behind one, and finds the steps about programs that they rest on.
static void gather(Inference *clause, Inferences *behind, Inferences *premises) {
    clause->shown = true;
    PUSH_ALL(*premises, clause->premises);
    EACH_VALUE(used, clause->clauses)
        if (!used->shown) {
            gather(used, behind, premises);
            PUSH(*behind, used);
        }
}

static const char *uses_remark(const Inference *step) {
    enum { LISTED = 8 };
    Text text = {0};
    size_t count = step->premises.count + step->clauses.count;
    for (size_t i = 0; i < count && i < LISTED; i++)
        text_format(&text, "%s%s", i ? ", " : "from ",
                    i < step->premises.count ? step->premises.items[i]->name
                                             : step->clauses.items[i - step->premises.count]->name);
    if (count > LISTED)
        text_format(&text, " and %zu more", count - LISTED);
    return text.bytes;
}

static Item *condition(Forest *forest, Inference *clause, Inferences *premises) {
    if (clause->shown)
        return new_item(forest, ITEM_CONDITION, clause, "as above");
    Inferences behind = {0};
    gather(clause, &behind, premises);
    Item *item = new_item(forest, ITEM_CONDITION, clause, uses_remark(clause));
    if (behind.count)
        item->remark = formatted("from %zu step%s: %s", behind.count, behind.count > 1 ? "s" : "",
                                 rule_tally(behind));
    size_t listed = 0, most = forest->left.clause_steps / CLAUSE_STEPS_EACH;
    for (; listed < behind.count && listed < most; listed++) {
        const Inference *step = behind.items[behind.count - 1 - listed];
        forest->left.items++; // these have their own allowance
        PUSH(item->children, new_item(forest, ITEM_CONDITION, step, uses_remark(step)));
    }
    forest->left.clause_steps -= listed;
    if (listed && listed < behind.count)
        PUSH(item->children, new_item(forest, ITEM_REMARK, NULL,
                                      formatted("and %zu more steps", behind.count - listed)));
    return item;
}

static void add_conditions(Forest *forest, Item *parent, const Inference *step, size_t depth) {
    Inferences premises = {0};
    for (size_t i = 0; i < step->clauses.count && forest->left.items; i++)
        PUSH(parent->children, condition(forest, step->clauses.items[i], &premises));
    size_t first = parent->children.count;
    for (size_t i = 0; i < premises.count; i++)
        if (!premises.items[i]->shown)
            add_step(forest, parent, premises.items[i], depth);
    for (size_t i = first; i < parent->children.count; i++) {
        Item *item = parent->children.items[i];
        item->indirect = true;
        item->remark = item->remark ? item->remark : "for a side condition above";
    }
}

// `joints` are the steps that put the `parts` together.
static void flatten(Inference *step, Inferences *parts, Inferences *joints) {
    step->shown = true;
    PUSH(*joints, step);
    for (size_t i = 0; i < 2; i++) {
        Inference *part = step->premises.items[i];
        if (rule_joins_commands(part->rule) && part->users == 1)
            flatten(part, parts, joints);
        else
            PUSH(*parts, part);
    }
}

// The commands of the first `count` parts.
static char *prefix_text(const Forest *forest, Inferences parts, size_t count) {
    size_t limit = forest->left.command_bytes / 2;
    char *first = derivation_term(forest->derivation, parts.items[0]->claim.command, limit);
    if (count == 1)
        return first;
    return formatted(
        "%s; %s%s", first, count > 2 ? "…; " : "",
        derivation_term(forest->derivation, parts.items[count - 1]->claim.command, limit));
}

// Each line removes the last command that is left.
static void add_chain(Forest *forest, Item *head, Inferences parts, size_t depth) {
    const Claim *whole = &head->step->claim;
    head->formula = transformer(forest->derivation, whole, forest->left);
    for (size_t i = parts.count; i-- > 0 && forest->left.items;) {
        Inference *part = parts.items[i];
        Term next = i ? parts.items[i - 1]->claim.post : result_of(whole);
        bool exact = relation_of(&part->claim) == EQUAL && result_of(&part->claim) == next;
        const char *right = derivation_term(forest->derivation, next, forest->left.formula_bytes);
        if (i)
            right = formatted("%s[%s](%s)", claim_key(whole->kind), prefix_text(forest, parts, i),
                              right);
        Item *line = new_item(forest, ITEM_EQUATION, part, NULL);
        line->formula =
            formatted("%s %s", kind_spelling(exact ? EQUAL : relation_of(whole)), right);
        PUSH(head->children, line);
        if (!part->premises.count && part->users == 1)
            add_conditions(forest, line, part, depth + 1);
        else if (part->premises.count || part->clauses.count)
            add_step(forest, line, part, depth + 1);
    }
}

static Item *step_item(Forest *forest, Inference *step, size_t depth) {
    Item *item = new_item(forest, ITEM_STEP, step, NULL);
    Inferences parts = {0}, joints = {0};
    step->shown = true;
    if (rule_joins_commands(step->rule))
        flatten(step, &parts, &joints);
    else
        PUSH(joints, step);
    if (parts.count && (step->claim.kind == CLAIM_WP || step->claim.kind == CLAIM_PT))
        add_chain(forest, item, parts, depth + 1);
    else
        EACH_VALUE(part, parts)
            add_step(forest, item, part, depth + 1);
    EACH_VALUE(joint, joints) {
        for (size_t j = parts.count ? 2 : 0; j < joint->premises.count; j++)
            add_step(forest, item, joint->premises.items[j], depth + 1);
        add_conditions(forest, item, joint, depth + 1);
    }
    return item;
}

static void add_step(Forest *forest, Item *parent, Inference *step, size_t depth) {
    if (!forest->left.items)
        return;
    if (!step->shown && depth < DEEPEST) {
        PUSH(parent->children, step_item(forest, step, depth));
        return;
    }
    PUSH(parent->children, new_item(forest, ITEM_REFERENCE, step, "shown elsewhere"));
    if (!step->shown)
        PUSH(forest->postponed, step);
    step->shown = true;
}

Items derivation_trees(const Derivation *derivation, Detail detail) {
    Forest forest = {derivation, detail, {0}};
    Inferences steps = derivation->steps;
    Item top = {0};
    if (steps.count)
        add_step(&forest, &top, steps.items[steps.count - 1], 0);
    else
        PUSH(top.children,
             new_item(&forest, ITEM_REMARK, NULL, "With the values put in, no step is needed."));
    // Steps that nothing uses, such as those about weights.
    Inference unused = {0};
    for (size_t i = 0; i + 1 < steps.count; i++) {
        if (!steps.items[i]->users && steps.items[i]->claim.kind == CLAIM_VALID)
            PUSH(unused.clauses, steps.items[i]);
        else if (!steps.items[i]->users)
            add_step(&forest, &top, steps.items[i], 0);
    }
    add_conditions(&forest, &top, &unused, 0);
    for (size_t i = 0; i < forest.postponed.count && forest.left.items; i++)
        PUSH(top.children, step_item(&forest, forest.postponed.items[i], 0));
    if (!forest.left.items)
        PUSH(top.children,
             new_item(&forest, ITEM_REMARK, NULL,
                      "The derivation is too long to show whole; --full shows more."));
    return (Items){top.children.items, top.children.count, top.children.capacity};
}
