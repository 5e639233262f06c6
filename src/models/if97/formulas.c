#include "models/if97/formulas.h"

#include "base/text.h"
#include "models/if97/if97.h"
#include "models/water.h"

/* `terms` is NULL for coefficients that stand alone. They are numbered from `first`. */
static void add_series(Job *job, Coefficients *list, const char *series, const Term *terms,
                       const double *n, int count, int first)
{
    for (int k = 0; k < count; k++)
        PUSH(job, *list,
             ((Coefficient){text_format(job, "%s_n%d", series, first + k), terms ? series : NULL,
                            n[k], terms ? terms[k].i : 0, terms ? terms[k].j : 0}));
}

Coefficients if97_coefficients(Job *job, const Model *model)
{
    const If97 *if97 = model->data;
    Coefficients list = {0};
    /* A spreadsheet takes the name R for a row. */
    PUSH(job, list, ((Coefficient){.name = "gas_R", .value = if97->gas}));
    add_series(job, &list, "region1", REGION1, if97->region1, COUNT(REGION1), 1);
    add_series(job, &list, "ideal2", IDEAL2, if97->ideal2, COUNT(IDEAL2), 1);
    add_series(job, &list, "region2", RESIDUAL2, if97->residual2, COUNT(RESIDUAL2), 1);
    add_series(job, &list, "region3", NULL, &if97->log3, 1, 1);
    add_series(job, &list, "region3", REGION3, if97->region3, COUNT(REGION3), 2);
    add_series(job, &list, "region4", NULL, if97->region4, COUNT(REGION4), 1);
    add_series(job, &list, "ideal5", IDEAL5, if97->ideal5, COUNT(IDEAL5), 1);
    add_series(job, &list, "region5", RESIDUAL5, if97->residual5, COUNT(RESIDUAL5), 1);
    add_series(job, &list, "b23", NULL, if97->boundary23, COUNT(BOUNDARY23), 1);
    return list;
}

/* What each part of a potential takes of a term n·a^I·b^J, and of the term ln x. */
static const struct {
    const char *weight, *of_log;
    int by_x, by_t; /* the orders of the derivative */
} PARTS[] = {[PART_F] = {"", "LN({x})", 0, 0},
             [PART_X] = {"*{sum}_I", "1", 1, 0},
             [PART_T] = {"*{sum}_J", NULL, 0, 1},
             [PART_XX] = {"*{sum}_I*({sum}_I-1)", "-1", 2, 0},
             [PART_XT] = {"*{sum}_I*{sum}_J", NULL, 1, 1},
             [PART_TT] = {"*{sum}_J*({sum}_J-1)", NULL, 0, 2},
             [PART_STIFFNESS] = {"*{sum}_I*({sum}_I+1)", "1", 2, 0}};

/* A sum's a and b, and d(ln a)/d(ln x) and d(ln b)/d(ln τ) where those are not 1. */
typedef struct {
    const char *name, *a, *b, *a_rate, *b_rate;
} Sum;

#define PI_1 "{x}/" WRITTEN(REGION1_P)
#define A_1 "(" WRITTEN(REGION1_PI_SHIFT) "-" PI_1 ")"
#define TAU_1 WRITTEN(REGION1_T) "/{t}"
#define B_1 "(" TAU_1 "-" WRITTEN(REGION1_TAU_SHIFT) ")"
#define TAU_2 WRITTEN(REGION2_T) "/{t}"
#define B_2 "(" TAU_2 "-" WRITTEN(REGION2_TAU_SHIFT) ")"
#define B_5 "(" WRITTEN(REGION5_T) "/{t})"

/* A power that underflows is an error in a spreadsheet. Below this pressure the residual part is
 * too small to matter. */
#define FLOORED_P "MAX({x},1E-12)"

static const struct {
    Sum main, ideal;
    const char *log_factor; /* NULL if it has no term in ln x */
} REGIONS[] = {
    [1] = {.main = {"region1", A_1, B_1, "(-" PI_1 "/" A_1 ")", "(" TAU_1 "/" B_1 ")"}},
    [2] = {{"region2", FLOORED_P, B_2, NULL, "(" TAU_2 "/" B_2 ")"},
           {.name = "ideal2", .b = "(" TAU_2 ")"},
           ""},
    [3] = {.main = {.name = "region3", .a = "{x}", .b = "(" TC "/{t})"},
           .log_factor = "*region3_n1"},
    [5] = {{.name = "region5", .a = FLOORED_P, .b = B_5}, {.name = "ideal5", .b = B_5}, ""}};

static void put_rate(Buffer *text, const char *rate, int order)
{
    if (rate && order)
        buffer_format(text, order > 1 ? "*%s^2" : "*%s", rate);
}

static const char *sum_text(Job *job, const Sum *sum, PotentialPart part)
{
    Buffer text = {.job = job};
    buffer_format(&text, "SUMPRODUCT({sum}_n%s", PARTS[part].weight);
    if (sum->a)
        buffer_format(&text, "*%s^{sum}_I", sum->a);
    buffer_format(&text, "*%s^{sum}_J)", sum->b);
    put_rate(&text, sum->a_rate, PARTS[part].by_x);
    put_rate(&text, sum->b_rate, PARTS[part].by_t);
    return text_replace(job, buffer_text(&text), "{sum}", sum->name);
}

static const char *at_point(Job *job, const char *text, Point97 at)
{
    return text_fill(job, text, (const char *const[]){"x", at.x, "t", at.t, NULL});
}

const char *if97_part(Job *job, Point97 at, PotentialPart part)
{
    Names terms = {0};
    if (REGIONS[at.region].log_factor && PARTS[part].of_log)
        PUSH(job, terms,
             text_format(job, "%s%s", PARTS[part].of_log, REGIONS[at.region].log_factor));
    if (REGIONS[at.region].ideal.name && !PARTS[part].by_x)
        PUSH(job, terms, sum_text(job, &REGIONS[at.region].ideal, part));
    PUSH(job, terms, sum_text(job, &REGIONS[at.region].main, part));
    return at_point(job, text_format(job, "(%s)", text_join(job, terms, "+")), at);
}

const char *if97_property(Job *job, Point97 at, char id)
{
    const char *by_x = if97_part(job, at, PART_X), *by_t = if97_part(job, at, PART_T);
    if (id == 's')
        return text_format(job, "gas_R*(%s-%s)", by_t, if97_part(job, at, PART_F));
    if (id == 'h')
        return at.region == 3 ? text_format(job, "gas_R*%s*(%s+%s)", at.t, by_t, by_x)
                              : text_format(job, "gas_R*%s*%s", at.t, by_t);
    return at.region == 3 ? text_format(job, "1/(" RHOC "*%s)", at.x)
                          : text_format(job, "gas_R*%s*%s/(1000*%s)", at.t, by_x, at.x);
}

const char *if97_reduced_pressure(Job *job, const char *p, const char *t)
{
    return text_format(job, "1000*%s/(" RHOC "*gas_R*%s)", p, t);
}

const char *if97_boundary_at_t(Job *job, const char *t)
{
    return text_format(job, "b23_n1+(b23_n2+b23_n3*%s)*%s", t, t);
}

const char *if97_boundary_at_p(Job *job, const char *p)
{
    return text_format(job, "(SQRT(b23_n2^2-4*b23_n3*(b23_n1-%s))-b23_n2)/(2*b23_n3)", p);
}

#define N(number) "region4_n" #number

/* Equation (31). */
void if97_add_boiling_point(Working *working, const char *condition)
{
    working_add(working, "beta", condition, "SQRT(SQRT({p}))");
    working_add(working, "e", condition, "{beta}^2+" N(3) "*{beta}+" N(6));
    working_add(working, "f", condition, N(1) "*{beta}^2+" N(4) "*{beta}+" N(7));
    working_add(working, "g", condition, N(2) "*{beta}^2+" N(5) "*{beta}+" N(8));
    working_add(working, "d", condition, "2*{g}/(-{f}-SQRT({f}^2-4*{e}*{g}))");
    working_add(working, "t_sat", condition,
                "IF({p}>=" PC "," TC ",MEDIAN(" WRITTEN(ICE_POINT) "," TC ",(" N(
                    10) "+{d}-SQRT((" N(10) "-{d})^2-4*" N(9) "))/2))");
}

/* Equation (30). */
void if97_add_vapor_pressure(Working *working, const char *condition)
{
    working_add(working, "theta", condition, "{t_sat}+" N(9) "/({t_sat}-" N(10) ")");
    working_add(working, "a", condition, "{theta}^2+" N(1) "*{theta}+" N(2));
    working_add(working, "b", condition, N(3) "*{theta}^2+" N(4) "*{theta}+" N(5));
    working_add(working, "c", condition, N(6) "*{theta}^2+" N(7) "*{theta}+" N(8));
    working_add(working, "p", condition,
                "IF({t_sat}>=" TC "," PC ",MIN(" PC ",(2*{c}/(SQRT({b}^2-4*{a}*{c})-{b}))^4))");
}
