#include "engine/spots.h"

#include <math.h>

/* A spot is named if it is this many times worse than usual. It reaches as far as the errors are
 * over the usual. */
#define MUCH_WORSE 2.0

enum { BINS = 1200, PER_DECADE = 50, BIN_OF_ONE = 800 };

static double ninth_decile(Terrain terrain, int scale, int intervals, double *least)
{
    int counts[BINS] = {0}, bin = 0;
    double greatest = 0;
    for (const Gap *gap = terrain.gaps;
         gap < terrain.gaps + (size_t)terrain.blocks * (size_t)terrain.slots; gap++) {
        double error = gap->errors[scale];
        if (gap->from)
            counts[error > 0
                       ? (int)fmax(1, fmin(ceil(PER_DECADE * log10(error)) + BIN_OF_ONE, BINS - 1))
                       : 0]++;
        greatest = error > greatest ? error : greatest;
        *least = error > 0 && error < *least ? error : *least;
    }
    for (int seen = counts[0]; seen < 0.9 * intervals; seen += counts[bin])
        bin++;
    return bin ? fmin(pow(10, (double)(bin - BIN_OF_ONE) / PER_DECADE), greatest) : 0;
}

typedef struct {
    Job *job;
    Terrain terrain;
    const Survey *survey;
    double yardsticks[MOST_SCALES];
    LIST(int) waiting;
} Search;

/* How many times worse than usual the interval is, on the scale where that is most. */
static double excess(const Search *search, const Gap *gap, Miss *miss)
{
    double most = 0;
    int index = (int)(gap - search->terrain.gaps);
    for (int i = 0; i < search->survey->scale_count; i++) {
        double times = gap->errors[i] / search->yardsticks[i];
        if (times > most && miss)
            *miss = (Miss){gap->errors[i],
                           gap->columns[i],
                           search->survey->scales[i].unit,
                           gap->from,
                           gap->to,
                           index / search->terrain.slots,
                           index % search->terrain.slots};
        most = times > most ? times : most;
    }
    return most;
}

static void take(Search *search, int block, int slot)
{
    Terrain terrain = search->terrain;
    if (block < 0 || block >= terrain.blocks || slot < 0 || slot >= terrain.slots)
        return;
    Gap *gap = &terrain.gaps[block * terrain.slots + slot];
    if (!gap->taken && excess(search, gap, NULL) > 1 + 1e-6) {
        gap->taken = true;
        PUSH(search->job, search->waiting, block * terrain.slots + slot);
    }
}

/* Gathers the patch round one interval, and returns its excess. */
static double gather(Search *search, int start, Spot *spot)
{
    Terrain terrain = search->terrain;
    const Gap *gaps = terrain.gaps;
    double most = 0;
    int blocks[2] = {start, start};
    *spot = (Spot){.rows = {gaps[start].from, gaps[start].to}};
    take(search, start / terrain.slots, start % terrain.slots);
    while (search->waiting.count) {
        int at = search->waiting.at[--search->waiting.count];
        if (excess(search, &gaps[at], NULL) > most)
            most = excess(search, &gaps[at], &spot->worst);
        blocks[0] = at < blocks[0] ? at : blocks[0];
        blocks[1] = at > blocks[1] ? at : blocks[1];
        for (int end = 0; end < 2; end++) {
            const SheetRow *row = end ? gaps[at].to : gaps[at].from;
            spot->rows[0] = row->at < spot->rows[0]->at ? row : spot->rows[0];
            spot->rows[1] = row->at > spot->rows[1]->at ? row : spot->rows[1];
        }
        /* The saturation line may pass several rows from one isobar to the next. */
        for (int across = -1; across <= 1; across++)
            for (int down = -3; down <= 3; down++)
                take(search, at / terrain.slots + across * terrain.step, at % terrain.slots + down);
    }
    spot->blocks[0] = gaps[blocks[0]].from;
    spot->blocks[1] = gaps[blocks[1]].to;
    return most;
}

void terrain_summarise(Job *job, Terrain terrain, Survey *survey)
{
    Search search = {.job = job, .terrain = terrain, .survey = survey};
    double ranks[MOST_SPOTS] = {0};
    int count = terrain.blocks * terrain.slots;
    survey->intervals = survey->spot_count = 0;
    for (int i = 0; i < count; i++) {
        survey->intervals += terrain.gaps[i].from != NULL;
        terrain.gaps[i].taken = false;
    }
    for (int i = 0; i < survey->scale_count; i++) {
        double least = INFINITY, usual = ninth_decile(terrain, i, survey->intervals, &least);
        survey->scales[i].usual = usual;
        /* Where the usual error is none, any that shows is worth naming. */
        search.yardsticks[i] = usual > 0 ? usual : least / (MUCH_WORSE + 0.5);
    }
    for (int i = 0; i < count; i++) {
        Spot spot;
        if (terrain.gaps[i].taken || excess(&search, &terrain.gaps[i], NULL) <= MUCH_WORSE)
            continue;
        double rank = gather(&search, i, &spot);
        survey->spot_count++;
        for (int place = MOST_SPOTS; place-- > 0 && rank > ranks[place];) {
            if (place + 1 < MOST_SPOTS)
                ranks[place + 1] = ranks[place], survey->spots[place + 1] = survey->spots[place];
            ranks[place] = rank;
            survey->spots[place] = spot;
        }
    }
}
