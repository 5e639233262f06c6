/* A libFuzzer target for our own parsers. The first byte of an input chooses which. Whatever is
 * refused must be refused with a message. */
#include "analysis/fit.h"
#include "base/decode.h"
#include "base/rich.h"
#include "base/text.h"
#include "engine/lookup.h"
#include "engine/sweep.h"
#include "models/sanity.h"

#include "analysis/proof.h"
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
#include <zlib.h>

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

static bool read_log(Job *job, Settings *settings, const Conditions *conditions, Stream stream)
{
    Log log;
    char figure[FIGURE_SIZE];
    if (!log_open(settings, conditions, stream, &log))
        return false;
    for (const LogRow *row; log.rows < 20 && (row = log_next(&log));)
        if (own_figure(figure, &log.input, row->record, 0) + log_cell(figure, &log, row, 0) < 0)
            abort();
    return job->status == STEAMTAB_OK;
}

static void put_little(Buffer *zip, size_t value, int bytes)
{
    for (int i = 0; i < bytes; i++)
        buffer_char(zip, (char)(i < 4 ? value >> 8 * i : 0));
}

/* What a file's own header and its entry in the directory have in common. */
static void put_member_header(Buffer *zip, const char *name, const char *text, size_t length)
{
    put_little(zip, 20, 10);
    put_little(zip, crc32(0, (const Bytef *)text, (uInt)length), 4);
    put_little(zip, length, 4);
    put_little(zip, length, 4);
    put_little(zip, strlen(name), 4);
}

/* A workbook whose parts are the texts between form feeds. No changed byte of a real archive would
 * get past its checksums. */
static Stream packed(Job *job, const char *text)
{
    static const char *const PARTS[] = {
        "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml",       "xl/styles.xml",
        "xl/workbook.xml",          "xl/_rels/workbook.xml.rels", "_rels/.rels"};
    Buffer zip = {.job = job}, directory = {.job = job};
    size_t count = 0;
    for (; count < COUNT(PARTS) && *text; count++) {
        size_t length = strcspn(text, "\f");
        buffer_write(&directory, "PK\1\2\24\0", 6);
        put_member_header(&directory, PARTS[count], text, length);
        put_little(&directory, 0, 10);
        put_little(&directory, zip.length, 4);
        buffer_put(&directory, PARTS[count]);
        buffer_put(&zip, "PK\3\4");
        put_member_header(&zip, PARTS[count], text, length);
        buffer_put(&zip, PARTS[count]);
        buffer_write(&zip, text, length);
        text += length + (text[length] != '\0');
    }
    size_t start = zip.length;
    buffer_write(&zip, buffer_text(&directory), directory.length);
    buffer_write(&zip, "PK\5\6\0\0\0\0", 8);
    put_little(&zip, count, 2);
    put_little(&zip, count, 2);
    put_little(&zip, directory.length, 4);
    put_little(&zip, start, 6);
    return stream_of_memory("data.xlsx", zip.bytes, zip.length);
}

/* A log (L), a workbook's parts (X), a printed table (P) or observations (4). A first line that
 * begins with '@' is --given, with a bar between the values of several. */
static bool readings(Job *job, const Input *input)
{
    const char *bytes = text_copy(job, (const char *)input->bytes + 1, input->length - 1);
    size_t skipped = *bytes == '@' ? strcspn(bytes, "\n") : 0;
    Stream stream = stream_of_memory("data.csv", bytes + skipped, input->length - 1 - skipped);
    Section flags = {0};
    Settings settings = {.job = job, .flags = &flags};
    Conditions conditions;
    if (skipped && text_is_valid(bytes, skipped))
        section_set(job, &flags,
                    entry_of("given",
                             text_replace(job, text_copy(job, bytes + 1, skipped - 1), "|", "\n"),
                             NOWHERE));
    if (!settings_conditions(&settings, NULL, &conditions))
        return false;
    if (input->bytes[0] == 'P') {
        InputRequest request;
        return input_request_parse(job, &flags, &conditions, FOR_A_PROOF, &request) &&
               proof_make(job, stream, &request, true, NEW(job, Proof, 1));
    }
    if (input->bytes[0] == '4') {
        Observations observations;
        const char *file, *residuals;
        return observations_read(job, stream, &flags, &conditions, &observations) &&
               (observations.points.count > 12 ||
                observations_fit(job, &observations, &file, &residuals));
    }
    return read_log(job, &settings, &conditions,
                    input->bytes[0] == 'X' ? packed(job, bytes + skipped) : stream);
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
        : input->bytes[0] && strchr("4LXP", input->bytes[0])
            ? readings(job, input)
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
