#include "interpolation/spots.h"

#include <math.h>

/* A spot is named if it is this many times worse than usual. It reaches as far as the errors are
 * over the usual. */
#define MUCH_WORSE 2.0

/* Errors are counted in bins of equal ratio, from 1e-16 to 1e8. Bin 0 is for no error at all. */
enum { BINS = 1200, PER_DECADE = 50, BIN_OF_ONE = 800 };

static int bin_of(double error)
{
    if (!(error > 0))
        return 0;
    double bin = ceil(PER_DECADE * log10(error)) + BIN_OF_ONE;
    return bin < 1 ? 1 : bin < BINS ? (int)bin : BINS - 1;
}

/* The error on one scale that nine in ten of the `measured` intervals keep within. `*least` is
 * lowered to the smallest error that is not zero. */
static double ninth_decile(ErrorMap map, int scale, int measured, double *least)
{
    int counts[BINS] = {0};
    double greatest = 0;
    for (int i = 0; i < map.blocks * map.slots; i++) {
        double error = map.intervals[i].errors[scale];
        if (map.intervals[i].from)
            counts[bin_of(error)]++;
        if (error > greatest)
            greatest = error;
        if (error > 0 && error < *least)
            *least = error;
    }
    int bin = 0;
    for (int seen = counts[0]; seen < 0.9 * measured; seen += counts[bin])
        bin++;
    return bin ? fmin(pow(10, (double)(bin - BIN_OF_ONE) / PER_DECADE), greatest) : 0;
}

typedef struct {
    Job *job;
    ErrorMap map;
    const Survey *survey;
    double yardsticks[MOST_SCALES]; /* the usual error on each scale; never zero */
    LIST(int) waiting; /* intervals of the spot in hand, whose neighbors are still to be seen */
} Search;

/* How many times worse than usual the interval is, on the scale where that is most. `miss`, unless
 * it is NULL, receives the error on that scale. */
static double excess(const Search *search, const IntervalErrors *interval, Miss *miss)
{
    double most = 0;
    int index = (int)(interval - search->map.intervals);
    for (int scale = 0; scale < search->survey->scale_count; scale++) {
        double times = interval->errors[scale] / search->yardsticks[scale];
        if (!(times > most))
            continue;
        most = times;
        if (miss)
            *miss = (Miss){.error = interval->errors[scale],
                           .column = interval->columns[scale],
                           .unit = search->survey->scales[scale].unit,
                           .from = interval->from,
                           .to = interval->to,
                           .block = index / search->map.slots,
                           .slot = index % search->map.slots};
    }
    return most;
}

/* Adds an interval to the spot in hand, if it is worse than usual and in no spot yet. */
static void take(Search *search, int block, int slot)
{
    ErrorMap map = search->map;
    if (block < 0 || block >= map.blocks || slot < 0 || slot >= map.slots)
        return;
    IntervalErrors *interval = &map.intervals[block * map.slots + slot];
    if (!interval->taken && excess(search, interval, NULL) > 1 + 1e-6) {
        interval->taken = true;
        PUSH(search->job, search->waiting, block * map.slots + slot);
    }
}

static void extend_to(Spot *spot, const SheetRow *row)
{
    if (row->at < spot->rows[0]->at)
        spot->rows[0] = row;
    if (row->at > spot->rows[1]->at)
        spot->rows[1] = row;
}

/* Gathers the patch round one interval, and returns its excess. */
static double gather(Search *search, int start, Spot *spot)
{
    ErrorMap map = search->map;
    const IntervalErrors *intervals = map.intervals;
    double most = 0;
    int first = start, last = start;
    *spot = (Spot){.rows = {intervals[start].from, intervals[start].to}};
    take(search, start / map.slots, start % map.slots);
    while (search->waiting.count) {
        int at = search->waiting.at[--search->waiting.count];
        if (excess(search, &intervals[at], NULL) > most)
            most = excess(search, &intervals[at], &spot->worst);
        if (at < first)
            first = at;
        if (at > last)
            last = at;
        extend_to(spot, intervals[at].from);
        extend_to(spot, intervals[at].to);
        /* The saturation line may pass several rows from one isobar to the next. */
        for (int across = -1; across <= 1; across++)
            for (int down = -3; down <= 3; down++)
                take(search, at / map.slots + across * map.step, at % map.slots + down);
    }
    spot->blocks[0] = intervals[first].from;
    spot->blocks[1] = intervals[last].to;
    return most;
}

void error_map_summarise(Job *job, ErrorMap map, Survey *survey)
{
    Search search = {.job = job, .map = map, .survey = survey};
    double ranks[MOST_SPOTS] = {0};
    int count = map.blocks * map.slots;
    survey->intervals = survey->spot_count = 0;
    for (int i = 0; i < count; i++) {
        survey->intervals += map.intervals[i].from != NULL;
        map.intervals[i].taken = false;
    }
    for (int i = 0; i < survey->scale_count; i++) {
        double least = INFINITY, usual = ninth_decile(map, i, survey->intervals, &least);
        survey->scales[i].usual = usual;
        /* Where the usual error is none, any that shows is worth naming. */
        search.yardsticks[i] = usual > 0 ? usual : least / (MUCH_WORSE + 0.5);
    }
    for (int i = 0; i < count; i++) {
        Spot spot;
        if (map.intervals[i].taken || excess(&search, &map.intervals[i], NULL) <= MUCH_WORSE)
            continue;
        double rank = gather(&search, i, &spot);
        survey->spot_count++;
        /* The worst spots are kept, in order. */
        for (int place = MOST_SPOTS; place-- > 0 && rank > ranks[place];) {
            if (place + 1 < MOST_SPOTS) {
                ranks[place + 1] = ranks[place];
                survey->spots[place + 1] = survey->spots[place];
            }
            ranks[place] = rank;
            survey->spots[place] = spot;
        }
    }
}

bool interval_is_rough(const Survey *survey, const IntervalErrors *interval)
{
    for (int i = 0; i < survey->scale_count; i++)
        if (interval->errors[i] >
            fmax(MUCH_WORSE * survey->scales[i].usual, survey->scales[i].slight))
            return true;
    return false;
}
