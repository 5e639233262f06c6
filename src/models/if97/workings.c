/* IF97 in a spreadsheet: the cells that lead from each pair to a state. A formula cannot loop, so
 * each of Newton's steps has cells of its own, and what they arrive at is checked at the end. */
#include "base/text.h"
#include "models/if97/formulas.h"
#include "models/if97/if97.h"
#include "models/water.h"

#include <string.h>

/* How many steps find a density from p and t, on the saturation line, and at the boundary of
 * regions 2 and 3; and a state on an isobar, outside region 3 and in it. */
enum {
    DENSITY_STEPS = 26,
    LINE_STEPS = 9,
    BOUNDARY_STEPS = 4,
    GIBBS_STEPS = 7,
    HELMHOLTZ_STEPS = 7
};

#define T0 WRITTEN(ICE_POINT)
#define T13 WRITTEN(TOP_OF_REGION1)
#define T25 WRITTEN(TOP_OF_REGION2)
#define T5 WRITTEN(TOP_OF_REGION5)
#define P5 WRITTEN(REGION5_CEILING)
#define THINNEST "100/" RHOC
#define DENSEST "780/" RHOC

/* Where the reduced ∂p/∂ρ is less than these, rounding leaves fewer than seven figures of a density
 * that is found from p and t, and of cp. */
#define LEAST_FOR_DENSITY "1E-5"
#define LEAST_FOR_CP "3E-4"

/* A row's {region} is one of IF97's, where 4 is the wet region; or 0 if it is out of range. */
#define IN_RANGE "{covered}=1"
#define ONE_PHASE "OR({region}=1,{region}=2,{region}=3,{region}=5)"

#define TEXT(...) text_format(working->job, __VA_ARGS__)

/* The cells of a potential, in the order of PotentialPart. */
static const char *const PARTS[] = {"phi", "phi_x", "phi_t", "phi_xx", "phi_xt", "phi_tt"};

/* The rounding takes off the last bits that a change of unit leaves on a round figure. */
static void add_given_p(Working *working)
{
    working_add(working, "p", "ISNUMBER({first})", "IF({first}>1,ROUND({first},12),{first})");
}

static const char *boils(Working *working, const Model *model)
{
    return TEXT("AND(ISNUMBER({p}),{p}>=%.13g,{p}<=" PC ")", model->line_p.low * (1 - 1e-12));
}

/* Where the isobar passes from liquid to vapor: 0 if it has no liquid. */
static void add_divide(Working *working, const Model *model)
{
    working_add(working, "boils", IN_RANGE, "IF(%s,1,0)", boils(working, model));
    if97_add_boiling_point(working, "{boils}=1");
    working_add(working, "divide", IN_RANGE, "IF({boils}=1,{t_sat},IF({p}>" PC "," TC ",0))");
}

/* How far δ is from giving the pressure {p} at the temperature `t`, by Newton's method. */
static const char *density_step(Working *working, const char *delta, const char *t)
{
    Point97 at = {3, delta, t};
    return TEXT("(%s-%s*%s)/%s", if97_reduced_pressure(working->job, "{p}", t), delta,
                if97_part(working->job, at, PART_X), if97_part(working->job, at, PART_STIFFNESS));
}

/* A search for δ in region 3, which stays between the critical density and `limit`. */
typedef struct {
    const char *name, *condition, *t, *start, *limit;
    int steps;
} DensitySearch;

static void add_density(Working *working, DensitySearch search)
{
    working_add(working, TEXT("%s_0", search.name), search.condition, "%s", search.start);
    for (int step = 1; step <= search.steps; step++) {
        const char *last = TEXT("{%s_%d}", search.name, step - 1);
        working_add(working, step < search.steps ? TEXT("%s_%d", search.name, step) : search.name,
                    search.condition, "MEDIAN(1,%s,%s+%s)", search.limit, last,
                    density_step(working, last, search.t));
    }
}

static const char *density_is_found(Working *working, const char *delta, const char *t)
{
    return TEXT("AND(ABS(%s)<1E-8,%s>" LEAST_FOR_DENSITY ")", density_step(working, delta, t),
                if97_part(working->job, (Point97){3, delta, t}, PART_STIFFNESS));
}

/* v, h and s of the saturated liquid and vapor at {p} and {t_sat}, and {line_found}. */
static void add_line(Working *working, const char *condition)
{
    /* The densities part from the critical one about as the cube root of the distance. */
    static const struct {
        const char *side, *spread, *limit;
        int region;
    } SIDES[] = {{"f", "+2.4", DENSEST, 1}, {"g", "-1.95", THINNEST, 2}};
    working_add(working, "line_region", condition, "IF({t_sat}>" T13 ",3,1)");
    for (int i = 0; i < COUNT(SIDES); i++) {
        const char *name = TEXT("delta_%s", SIDES[i].side);
        add_density(working,
                    (DensitySearch){name, "{line_region}=3", "{t_sat}",
                                    TEXT("1%s*(1-{t_sat}/" TC ")^(1/3)", SIDES[i].spread),
                                    TEXT("IF({t_sat}<" TC ",%s,1)", SIDES[i].limit), LINE_STEPS});
        Point97 hot = {3, TEXT("{%s}", name), "{t_sat}"},
                cool = {SIDES[i].region, "{p}", "{t_sat}"};
        for (const char *id = "vhs"; *id; id++)
            working_add(working, TEXT("%c_%s", *id, SIDES[i].side), condition,
                        "IF({line_region}=3,%s,%s)", if97_property(working->job, hot, *id),
                        if97_property(working->job, cool, *id));
    }
    working_add(working, "line_found", condition,
                "IF(OR({line_region}=1,{t_sat}=" TC "),1,IF(AND(%s,%s),1,0))",
                density_is_found(working, "{delta_f}", "{t_sat}"),
                density_is_found(working, "{delta_g}", "{t_sat}"));
}

/* The potential at {region}, {t}, and {p} or {delta}; and v, h and s from it, or from the line. */
static void add_state(Working *working, bool may_be_wet)
{
    static const char *const PROPERTIES[][2] = {
        {"v", "IF({region}=3,1/(" RHOC "*{delta}),gas_R*{t}*{phi_x}/(1000*{p}))"},
        {"h", "gas_R*{t}*({phi_t}+IF({region}=3,{phi_x},0))"},
        {"s", "gas_R*({phi_t}-{phi})"}};
    for (PotentialPart part = PART_F; part <= PART_TT; part++)
        working_add(working, PARTS[part], ONE_PHASE, "CHOOSE({region},%s,%s,%s,0,%s)",
                    if97_part(working->job, (Point97){1, "{p}", "{t}"}, part),
                    if97_part(working->job, (Point97){2, "{p}", "{t}"}, part),
                    if97_part(working->job, (Point97){3, "{delta}", "{t}"}, part),
                    if97_part(working->job, (Point97){5, "{p}", "{t}"}, part));
    for (int i = 0; i < COUNT(PROPERTIES); i++) {
        const char *id = PROPERTIES[i][0], *own = PROPERTIES[i][1];
        if (may_be_wet)
            working_add(working, id, IN_RANGE, "IF({region}=4,(1-{x})*{%s_f}+{x}*{%s_g},%s)", id,
                        id, own);
        else
            working_add(working, id, IN_RANGE, "%s", own);
    }
}

/* `found` must hold if the figures are to be shown. `liquid` tells the side of a single phase. */
static void add_ending(Working *working, const char *found, const char *on_line, const char *liquid)
{
    working_add(working, "outcome", "AND(ISNUMBER({region}),{region}>0)",
                "IF(%s,%d,IFERROR(IF(%s,%d,%d),%d))", on_line, WORKED_ONTO_LINE, found, WORKED_OUT,
                NOT_WORKED_OUT, NOT_WORKED_OUT);
    const char *worked_out = TEXT("{outcome}=%d", WORKED_OUT);
    working_add(working, "swell", ONE_PHASE, "({phi_x}-{phi_xt})^2");
    working_add(working, "stiffness", "{region}=3", "2*{phi_x}+{phi_xx}");
    working_add(working, "cp", worked_out,
                "IF({region}<>3,-gas_R*{phi_tt},IF({stiffness}>" LEAST_FOR_CP
                ",gas_R*({swell}/{stiffness}-{phi_tt}),\"\"))");
    working_add(working, "w", worked_out,
                "SQRT(1000*gas_R*{t}*IF({region}=3,{stiffness}-{swell}/{phi_tt},{phi_x}^2/({swell}/"
                "{phi_tt}-{phi_xx})))");
    working_add(working, "phase", worked_out,
                "IF({region}=4,%d,IF(AND({p}>=" PC ",{t}>=" TC
                ",NOT(ISNUMBER({x}))),%d,IF(%s,%d,%d)))",
                TWO_PHASE, SUPERCRITICAL, liquid, LIQUID, VAPOR);
}

static void from_p_and_t(Working *working, const Model *model)
{
    const char *critical = "AND({p}=" PC ",ABS({t}-" TC ")<1E-9*" TC ")";
    add_given_p(working);
    working_add(working, "t", "ISNUMBER({second})", "ROUND({second},12)");
    working_add(working, "x", "ISNUMBER({second})", "\"\"");
    working_add(working, "covered", "COUNT({p},{t})=2",
                "IF(AND({p}>=" WRITTEN(LOWEST_P) ",{p}<=100,{t}>=" T0 ",{t}<=IF({p}<=" P5 "," T5
                                                 "," T25 ")),1,0)");
    add_divide(working, model);
    working_add(working, "region", IN_RANGE,
                "IF({t}<=" T13 ",IF({t}<{divide},1,2),IF({t}>" T25
                ",5,IF(OR({t}<{divide},{p}>%s),3,2)))",
                if97_boundary_at_t(working->job, "{t}"));
    /* From the end of its own side of the isotherm, the steps do not pass the root. */
    working_add(working, "end", "{region}=3",
                "IF(%s,1,IF(IF({t}<" TC ",{t}<{divide},%s>%s)," DENSEST "," THINNEST "))", critical,
                if97_reduced_pressure(working->job, "{p}", "{t}"),
                if97_part(working->job, (Point97){3, "1", "{t}"}, PART_X));
    add_density(working,
                (DensitySearch){"delta", "{region}=3", "{t}", "{end}", "{end}", DENSITY_STEPS});
    add_state(working, false);
    add_ending(working,
               TEXT("IF(OR({region}<>3,%s),{v}*1>0,%s)", critical,
                    density_is_found(working, "{delta}", "{t}")),
               "AND({boils}=1,{p}<" PC ",ABS({t}-{divide})<=1E-9*{t})", "{t}<{divide}");
}

static void from_quality(Working *working, const Model *model, bool by_p)
{
    const char *quality = "{x}>=0,{x}<=1";
    working_add(working, "x", "ISNUMBER({second})", "{second}");
    if (by_p) {
        add_given_p(working);
        working_add(working, "covered", "ISNUMBER({x})", "IF(AND(%s,%s),1,0)",
                    boils(working, model), quality);
        if97_add_boiling_point(working, IN_RANGE);
    } else {
        working_add(working, "t_sat", "ISNUMBER({first})", "ROUND({first},12)");
        working_add(working, "covered", "COUNT({t_sat},{x})=2",
                    "IF(AND({t_sat}>=" T0 ",{t_sat}<=" TC ",%s),1,0)", quality);
        if97_add_vapor_pressure(working, IN_RANGE);
    }
    add_line(working, IN_RANGE);
    working_add(working, "t", IN_RANGE, "{t_sat}");
    working_add(working, "region", IN_RANGE, "IF(AND({x}>0,{x}<1),4,IF({line_region}=3,3,1+{x}))");
    working_add(working, "delta", "{region}=3", "IF({x}=0,{delta_f},{delta_g})");
    add_state(working, true);
    add_ending(working, "AND({line_found}=1,{v}*1>0)", "FALSE()", "{x}=0");
}

/* From here on, y is the given h or s, and `id` says which. This adds y where the isobar begins,
 * ends, and passes from one region to the next. */
static void add_landmarks(Working *working, char id)
{
    Job *job = working->job;
    const char *has_liquid = "AND(" IN_RANGE ",{divide}>0)",
               *has_3 = "AND(" IN_RANGE ",{divide}>" T13 ")";
    working_add(working, "y_least", IN_RANGE, "IF({divide}>0,%s,%s)",
                if97_property(job, (Point97){1, "{p}", T0}, id),
                if97_property(job, (Point97){2, "{p}", T0}, id));
    working_add(working, "t_top1", has_liquid, "MIN({divide}," T13 ")");
    working_add(working, "y_top1", has_liquid, "%s",
                if97_property(job, (Point97){1, "{p}", "{t_top1}"}, id));
    working_add(working, "t_foot2", IN_RANGE, "IF({divide}>" T13 ",%s,MAX({divide}," T0 "))",
                if97_boundary_at_p(job, "{p}"));
    Point97 foot = {2, "{p}", "{t_foot2}"};
    working_add(working, "y_foot2", IN_RANGE, "%s", if97_property(job, foot, id));
    add_density(working,
                (DensitySearch){"delta_top3", has_3, "{t_foot2}",
                                TEXT("1/(" RHOC "*%s)", if97_property(job, foot, 'v')),
                                "IF({delta_top3_0}>1," DENSEST "," THINNEST ")", BOUNDARY_STEPS});
    working_add(working, "y_top3", has_3, "%s",
                if97_property(job, (Point97){3, "{delta_top3}", "{t_foot2}"}, id));
    working_add(working, "y_top2", IN_RANGE, "%s",
                if97_property(job, (Point97){2, "{p}", T25}, id));
    working_add(working, "y_top5", IN_RANGE, "IF({p}<=" P5 ",%s,{y_top2})",
                if97_property(job, (Point97){5, "{p}", T5}, id));
}

/* Where two regions both have the given value, the colder is taken, as the program does. */
static void add_region(Working *working, char id)
{
    working_add(working, "slack", IN_RANGE, "1E-12*(ABS({y})+%d)", id == 'h' ? 1000 : 3);
    working_add(
        working, "quality", "AND({boils}=1,{p}<" PC ")",
        "IF(ABS({y}-{%c_f})<{slack},0,IF(ABS({y}-{%c_g})<{slack},1,({y}-{%c_f})/({%c_g}-{%c_f})))",
        id, id, id, id, id);
    working_add(working, "region", IN_RANGE,
                "IF(OR({y}<{y_least}-{slack},{y}>{y_top5}+{slack}),0,"
                "IF(AND({divide}>0,{y}-{slack}<={y_top1}),1,"
                "IF(AND(ISNUMBER({quality}),{quality}>0,{quality}<1),4,"
                "IF(AND({divide}>" T13
                ",{y}-{slack}<={y_top3}),3,IF({y}-{slack}<={y_top2},2,5)))))");
    working_add(working, "x", "OR({region}=4,{quality}=0,{quality}=1)", "{quality}");
    /* The ends of the region's stretch of the isobar, between which the search begins. */
    working_add(working, "side", "{region}=3", "IF(ISNUMBER({quality}),IF({quality}<=0,-1,1),0)");
    working_add(working, "t_low", ONE_PHASE,
                "CHOOSE({region}," T0 ",{t_foot2},IF({side}=1,{t_sat}," T13 "),0," T25 ")");
    working_add(working, "t_high", ONE_PHASE,
                "CHOOSE({region},{t_top1}," T25 ",IF({side}=-1,{t_sat},{t_foot2}),0," T5 ")");
    working_add(working, "y_low", ONE_PHASE,
                "CHOOSE({region},{y_least},{y_foot2},IF({side}=1,{%c_g},{y_top1}),0,{y_top2})", id);
    working_add(working, "y_high", ONE_PHASE,
                "CHOOSE({region},{y_top1},{y_top2},IF({side}=-1,{%c_f},{y_top3}),0,{y_top5})", id);
    working_add(working, "share", ONE_PHASE,
                "IF({y_high}>{y_low},MEDIAN(0,1,({y}-{y_low})/({y_high}-{y_low})),0)");
    working_add(working, "t_0", ONE_PHASE, "{t_low}+{share}*({t_high}-{t_low})");
}

/* In regions 1, 2 and 5, Newton's method on the temperature. It ends in {gibbs_t}. */
static void add_gibbs_steps(Working *working, char id)
{
    const char *last = "{t_0}";
    for (int step = 1; step <= GIBBS_STEPS; step++) {
        const char *rises[6], *name = step < GIBBS_STEPS ? TEXT("gibbs_t_%d", step) : "gibbs_t";
        for (const char *digit = "125"; *digit; digit++) {
            Point97 at = {*digit - '0', "{p}", last};
            rises[at.region] = TEXT("(%s-{y})/%s", if97_property(working->job, at, id),
                                    if97_part(working->job, at, PART_TT));
        }
        working_add(working, name, "OR({region}=1,{region}=2,{region}=5)",
                    "MEDIAN({t_low},{t_high},%s+%s/gas_R*CHOOSE({region},%s,%s,0,0,%s))", last,
                    id == 's' ? last : "1", rises[1], rises[2], rises[5]);
        last = TEXT("{%s}", name);
    }
}

/* One step on δ and t together, which stays well posed at the critical point. Its cells end in the
 * step's number. `p_by_x` and the like are slopes against the logarithms of δ and t. */
static void add_helmholtz_step(Working *working, char id, int step)
{
    Job *job = working->job;
    Point97 at = {3, TEXT("{delta_%d}", step - 1), TEXT("{t_%d}", step - 1)};
    for (PotentialPart part = id == 's' ? PART_F : PART_X; part <= PART_TT; part++)
        working_add(working, TEXT("%s_%d", PARTS[part], step), "{region}=3", "%s",
                    if97_part(job, at, part));
    const char *const terms[] = {
        "p_miss",
        TEXT("(%s/%s-{phi_x#})", if97_reduced_pressure(job, "{p}", at.t), at.x),
        "p_by_x",
        "(2*{phi_x#}+{phi_xx#})",
        "p_by_t",
        "({phi_x#}-{phi_xt#})",
        "y_miss",
        id == 's' ? "({y}/gas_R-{phi_t#}+{phi#})" : TEXT("({y}/gas_R/%s-{phi_t#}-{phi_x#})", at.t),
        "y_by_x",
        id == 's' ? "({phi_xt#}-{phi_x#})" : "({phi_xt#}+{phi_x#}+{phi_xx#})",
        "y_by_t",
        id == 's' ? "(-{phi_tt#})" : "({phi_x#}-{phi_xt#}-{phi_tt#})",
        "delta",
        at.x,
        "t",
        at.t,
        NULL};
    static const char *const MOVES[][2] = {
        {"delta", "MEDIAN({delta_low}*1.001,{delta_high}*0.999,{delta}*(1+({p_miss}*{y_by_t}-{y_"
                  "miss}*{p_by_t})/({p_by_x}*{y_by_t}-{p_by_t}*{y_by_x})))"},
        {"t", "MEDIAN({t_low},{t_high},{t}*(1+({y_miss}*{p_by_x}-{p_miss}*{y_by_x})/"
              "({p_by_x}*{y_by_t}-{p_by_t}*{y_by_x})))"}};
    for (int i = 0; i < COUNT(MOVES); i++)
        working_add(working, TEXT("%s_%d", MOVES[i][0], step), "{region}=3", "%s",
                    text_replace(job, text_fill(job, MOVES[i][1], terms), "#", TEXT("_%d", step)));
}

static void from_p_and_y(Working *working, const Model *model, char id)
{
    add_given_p(working);
    working_add(working, "y", "ISNUMBER({second})", "{second}");
    working_add(working, "covered", "COUNT({p},{y})=2",
                "IF(AND({p}>=" WRITTEN(LOWEST_P) ",{p}<=100),1,0)");
    add_divide(working, model);
    add_line(working, "{boils}=1");
    add_landmarks(working, id);
    add_region(working, id);
    add_gibbs_steps(working, id);
    working_add(working, "delta_low", "{region}=3", "IF({side}=1,{delta_g},1/(" RHOC "*%s))",
                if97_property(working->job, (Point97){1, "{p}", T13}, 'v'));
    working_add(working, "delta_high", "{region}=3", "IF({side}=-1,{delta_f},{delta_top3})");
    working_add(working, "delta_0", "{region}=3", "{delta_low}*({delta_high}/{delta_low})^{share}");
    for (int step = 1; step <= HELMHOLTZ_STEPS; step++)
        add_helmholtz_step(working, id, step);
    working_add(working, "delta", "{region}=3", "{delta_%d}", HELMHOLTZ_STEPS);
    working_add(working, "t", IN_RANGE, "IF({region}=4,{t_sat},IF({region}=3,{t_%d},{gibbs_t}))",
                HELMHOLTZ_STEPS);
    add_state(working, true);
    /* Beside the critical point, a state's phase is only as sure as the line. */
    add_ending(
        working,
        TEXT("AND(ABS({%c}-{y})<10*{slack},IF({region}=4,{line_found}=1,IF({region}<>3,TRUE(),"
             "AND(ABS({delta}*{phi_x}-%s)<1E-11,OR({side}=0,{line_found}=1,{t}>" TC
             ",ABS({delta}-1)>0.1)))))",
             id, if97_reduced_pressure(working->job, "{p}", "{t}")),
        "FALSE()", "IF(ISNUMBER({quality}),{quality}<=0,{t}<{divide})");
}

static void work_out(Working *working, const Model *model, const char *first, const char *second)
{
    if (strcmp(second, "t") == 0)
        from_p_and_t(working, model);
    else if (strcmp(second, "x") == 0)
        from_quality(working, model, strcmp(first, "p") == 0);
    else
        from_p_and_y(working, model, *second);
}

const Formulas IF97_FORMULAS = {if97_coefficients, work_out};
