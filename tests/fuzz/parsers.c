/* A libFuzzer target for our own parsers. The first byte of an input chooses which. Whatever is
 * refused must be refused with a message. */
#include "analysis/fit.h"
#include "base/decode.h"
#include "base/rich.h"
#include "base/text.h"
#include "engine/lookup.h"
#include "engine/sweep.h"
#include "models/sanity.h"

#include "analysis/suspects.h"
#include "api/books.h"
#include "api/prepare.h"
#include "content/constants_file.h"
#include "content/prose.h"
#include "content/terms.h"
#include "readings/log.h"
#include "type/outline.h"
#include "type/picture.h"
#include "type/subset.h"
#include "type/truetype.h"
#include "units/quantity.h"
#include <stdlib.h>
#include <string.h>

typedef struct {
    const uint8_t *bytes;
    size_t length;
} Input;

static bool write_cells(void *table, const Row *row)
{
    char figure[FIGURE_SIZE];
    for (int i = 0; i < ((const Table *)table)->columns.count; i++)
        (void)cell_write(figure, table, row, i);
    return true;
}

static bool names_a_file(Sections sections)
{
    for (int i = 0; i < sections.count; i++) {
        const Entry *style = section_entry(&sections.at[i], "style");
        if (section_entry(&sections.at[i], "constants") ||
            section_entry(&sections.at[i], "language") ||
            (style && !template_find("styles", style->value)))
            return true;
    }
    return false;
}

/* A book that names other files is only parsed, so that the fuzzer opens none. */
static bool book(Job *job, const char *text)
{
    Sections sections;
    Book built;
    if (!inifile_parse(job, "book.ini", text, &sections))
        return false;
    if (names_a_file(sections))
        return true;
    if (!book_build(job, "book.ini", sections, NULL, NULL, &built) || !book_resolve(job, &built))
        return false;
    for (int i = 0; i < built.parts.count; i++)
        if (built.parts.at[i].table &&
            (table_states(built.parts.at[i].table) > 300 || built.parts.at[i].table->tolerance > 0))
            return true;
    bool good = book_prepare(job, &built);
    for (int i = 0; good && i < built.parts.count; i++)
        good = !built.parts.at[i].table ||
               sweep(job, built.parts.at[i].table, write_cells, built.parts.at[i].table);
    return good;
}

static bool constants(Job *job, const char *text)
{
    Sections sections;
    ModelRequest request = {0};
    Model *model;
    if (!inifile_parse(job, "constants.ini", text, &sections) ||
        !model_request_parse(job, "constants.ini", sections, &request, &request.name) ||
        !model_open(job, &request, &model))
        return false;
    return *model_constants_file(job, model) && model_require_sense(job, model);
}

static bool language(Job *job, const char *text)
{
    Sections sections;
    Language parsed;
    if (!inifile_parse(job, "words.ini", text, &sections) ||
        !language_of_file(job, sections, &parsed))
        return false;
    Prose prose = prose_new(words_open(job, &parsed, true));
    prose_add_method(&prose, "vapor");
    prose_grid(&prose, "lll", SAY(prose.words, "notation.heads"));
    PROSE_SAY(&prose, PARAGRAPH, "captions.table", "number",
              words_title(prose.words, "Heat: at 1.5 (A)"));
    return job->status == STEAMTAB_OK;
}

static bool grid(Job *job, const char *text)
{
    Entry entry = entry_of("p", text, NOWHERE);
    Grid parsed;
    return grid_parse(job, &entry, unit_of(UNIT_SYSTEMS, Q_PRESSURE), PLAIN_BASIS, &parsed) &&
           grid_point(&parsed, parsed.count - 1).decimals >= 0;
}

/* Two lines: two properties of a state; or else a quantity and a unit; or else a symbol. */
static bool quantity(Job *job, const char *text)
{
    Names lines = text_split(job, text, '\n');
    Settings settings = {.job = job};
    Conditions conditions;
    Given given[2];
    Lookup lookup;
    Unit unit;
    double value;
    if (lines.count < 2)
        return rich_compile(job, NOWHERE, text, &text);
    if (!is_letter(*text))
        return quantity_convert(job, lines.at[0], lines.at[1], PLAIN_BASIS, &unit, &value);
    return settings_conditions(&settings, NULL, &conditions) &&
           given_parse(job, &conditions, lines.at[0], &given[0]) &&
           given_parse(job, &conditions, lines.at[1], &given[1]) &&
           lookup_state(job, &conditions, given[0], given[1], &lookup);
}

/* A first line that begins with '@' is --given. */
static bool csv(Job *job, const Input *input, bool as_log)
{
    const char *bytes = text_copy(job, (const char *)input->bytes + 1, input->length - 1), *file,
               *residuals;
    size_t skipped = *bytes == '@' ? strcspn(bytes, "\n") : 0;
    Stream stream = stream_of_memory("data.csv", bytes + skipped, input->length - 1 - skipped);
    Section flags = {0};
    Settings settings = {.job = job, .flags = &flags};
    Conditions conditions;
    Observations observations;
    Log log;
    char figure[FIGURE_SIZE];
    if (skipped && text_is_valid(bytes, skipped))
        section_set(job, &flags,
                    entry_of("given", text_copy(job, bytes + 1, skipped - 1), NOWHERE));
    if (!settings_conditions(&settings, NULL, &conditions))
        return false;
    if (input->bytes[0] == 'P') {
        Printed printed;
        Ranking ranking;
        return printed_read(job, stream, section_entry(&flags, "given"), &conditions, &printed) &&
               (printed.rows.count > 20 ||
                (models_rank(job, &printed, &conditions, true, &ranking) &&
                 suspects_find(job, &printed, &ranking).count >= 0));
    }
    if (!as_log)
        return observations_read(job, stream, &conditions, &observations) &&
               (observations.points.count > 12 ||
                observations_fit(job, &observations, &file, &residuals));
    if (!log_open(&settings, &conditions, stream, &log))
        return false;
    for (const LogRow *row; log.rows < 20 && (row = log_next(&log));)
        if (log_own_figure(figure, &log, row, 0) + log_cell(figure, &log, row, 0) < 0)
            abort();
    return job->status == STEAMTAB_OK;
}

/* A font's checksums are put right first, or no changed byte would get past them. */
static bool font(Job *job, const Input *input)
{
    unsigned char *bytes =
        memcpy(NEW(job, char, input->length + FONT_SLACK), input->bytes + 1, input->length - 1);
    Span file = {bytes, input->length - 1};
    for (size_t at = 12; at < 12 + 16 * (size_t)read16(file, 4) && at + 16 <= file.length;
         at += 16) {
        uint32_t sum =
            sfnt_checksum(span_within(file, read32(file, at + 8), read32(file, at + 12)));
        for (size_t i = 0; i < 4; i++)
            bytes[at + 4 + i] = (unsigned char)(sum >> (24 - 8 * i));
    }
    Font opened = {.job = job, .path = "font.ttf"};
    const Glyph *last = NULL;
    if (!font_open(&opened, file))
        return false;
    for (const char *text = "AVoeệ𝜌"; *text;) {
        uint32_t code = text_next(&text);
        const Glyph *glyph = font_glyph(&opened, code, code);
        if (glyph && glyph_cid(glyph) && last)
            (void)glyph_kerning(last, glyph);
        if (glyph)
            (void)glyph_outline(job, glyph);
        last = glyph;
    }
    return *font_name(&opened) &&
           font_subset(&opened, NEW(job, uint16_t, opened.drawn.count)).length &&
           job->status == STEAMTAB_OK;
}

static bool logo(Job *job, const Input *input)
{
    Picture picture;
    return picture_decode(job, NOWHERE, "logo", (Span){input->bytes + 1, input->length - 1},
                          &picture) &&
           picture_reduced(job, &picture, 3).width;
}

static bool parse(Job *job, void *context)
{
    static bool (*const PARSERS[])(Job *, const char *) = {book, constants, grid, quantity};
    const Input *input = context;
    const char *text;
    bool accepted =
        input->bytes[0] == 'F'   ? font(job, input)
        : input->bytes[0] == 'I' ? logo(job, input)
        : input->bytes[0] == '4' || input->bytes[0] == 'L' || input->bytes[0] == 'P'
            ? csv(job, input, input->bytes[0] == 'L')
            : text_decode(job, "input",
                          text_copy(job, (const char *)input->bytes + 1, input->length - 1),
                          input->length - 1, &text) &&
                  (input->bytes[0] == 'W'
                       ? language
                       : PARSERS[(uint8_t)(input->bytes[0] - '0') % COUNT(PARSERS)])(job, text);
    if (accepted != (job->status == STEAMTAB_OK) || (!accepted && !*job->error.message))
        abort();
    return accepted;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    Job job = {0};
    if (length)
        (void)job_guard(&job, parse, &(Input){bytes, length});
    job_free(&job);
    return 0;
}
