#include "book/style.h"

#include "base/names.h"
#include "base/rich.h"
#include "base/text.h"
#include "system/files.h"
#include "units/units.h"

#include "units/quantity.h"
#include <math.h>
#include <string.h>

static const char KEYS[] =
    "base, summary, paper, inner_margin, outer_margin, top_margin, "
    "bottom_margin, regular, italic, bold, text_size, figure_size, "
    "head_size, caption_size, leading, thin_rule, thick_rule, rules, "
    "caption, turned_heads, repeat_argument, roman_numbers, "
    "short_minus, round_v, thumb_index, colour, saturated_columns, state_columns";

static const struct {
    const char *name;
    Paper size;
} PAPERS[] = {{"a3", {841.890, 1190.551}},
              {"a4", {595.276, 841.890}},
              {"a5", {419.528, 595.276}},
              {"letter", {612, 792}},
              {"legal", {612, 1008}}};

Names paper_names(Job *job)
{
    Names names = {0};
    for (int i = 0; i < COUNT(PAPERS); i++)
        PUSH(job, names, PAPERS[i].name);
    return names;
}

static bool read_size(Job *job, const Entry *entry, const char *size, Paper *paper)
{
    const char *text = text_replace(job, text_replace(job, size, "×", "x"), "X", "x");
    int index = names_find(paper_names(job), text);
    if (index >= 0) {
        *paper = PAPERS[index].size;
        return true;
    }
    Names sides = text_split(job, text, 'x');
    Unit unit = {.quantity = Q_LENGTH};
    if (!is_digit(*text) || sides.count != 2)
        return FAIL(job, entry->place,
                    "'%.60s' is not a paper size; write %s, or width x height as in 6 x 9 in",
                    entry->value, text_join(job, paper_names(job), ", "));
    if (!quantity_parse(job, entry->place, sides.at[1], PLAIN_BASIS, &unit, &paper->height) ||
        !quantity_parse(job, entry->place, sides.at[0], PLAIN_BASIS, &unit, &paper->width))
        return false;
    *paper = (Paper){paper->width / POINT, paper->height / POINT};
    if (fmin(paper->width, paper->height) < 280 || fmax(paper->width, paper->height) > 3600)
        return FAIL(job, entry->place,
                    "paper of %.60s is out of range; each side must be from 100 mm (4 in) to 1270 "
                    "mm (50 in)",
                    entry->value);
    return true;
}

bool paper_parse(Job *job, const Entry *entry, Paper *paper)
{
    const char *text = text_untypeset(job, entry->value);
    size_t end = strlen(text);
    while (end && is_letter(text[end - 1]))
        end--;
    bool landscape = same_name(text + end, "landscape"),
         turned = landscape || same_name(text + end, "portrait");
    while (turned && end && strchr(" ,-_", text[end - 1]))
        end--;
    if (!read_size(job, entry, turned && end ? text_copy(job, text, end) : text, paper))
        return false;
    if (turned && landscape != (paper->width > paper->height))
        *paper = (Paper){paper->height, paper->width};
    return true;
}

static bool read_lengths(Job *job, const Section *section, Style *style)
{
    const struct {
        const char *key;
        double *target, least, most;
    } lengths[] = {{"inner_margin", &style->inner_margin, 10, 200},
                   {"outer_margin", &style->outer_margin, 10, 200},
                   {"top_margin", &style->top_margin, 10, 200},
                   {"bottom_margin", &style->bottom_margin, 10, 200},
                   {"text_size", &style->text_size, 8, 18},
                   {"figure_size", &style->figure_size, SMALLEST_FIGURES, 18},
                   {"head_size", &style->head_size, SMALLEST_FIGURES, 18},
                   {"caption_size", &style->caption_size, 8, 24},
                   {"leading", &style->leading, 8, 36},
                   {"thin_rule", &style->thin_rule, 0.1, 2},
                   {"thick_rule", &style->thick_rule, 0.1, 3}};
    for (int i = 0; i < COUNT(lengths); i++) {
        const Entry *entry = section_entry(section, lengths[i].key);
        Unit unit = {Q_LENGTH, "pt", "pt", POINT, 0, ""};
        double metres;
        if (!entry)
            continue;
        if (!quantity_parse(job, entry->place, entry->value, PLAIN_BASIS, &unit, &metres))
            return false;
        *lengths[i].target = rint(metres / POINT * 1e3) / 1e3;
        if (*lengths[i].target < lengths[i].least || *lengths[i].target > lengths[i].most)
            return FAIL(job, entry->place, "%s of %s is out of range; give from %g to %g pt",
                        entry->key, entry->value, lengths[i].least, lengths[i].most);
    }
    return true;
}

static bool read_faces(Job *job, const Section *section, Style *style)
{
    static const char *const SLANTS[] = {"regular", "italic", "bold"};
    for (int slant = 0; slant < SLANT_COUNT; slant++) {
        const Entry *entry = section_entry(section, SLANTS[slant]);
        if (!entry)
            continue;
        Names names = text_split(job, entry->value, ',');
        if (!names.count)
            return FAIL(job, entry->place,
                        "%s names no font; give a TrueType file, as in DejaVuSerif.ttf",
                        entry->key);
        style->faces[slant].count = 0;
        for (int i = 0; i < names.count; i++)
            PUSH(job, style->faces[slant], ((Face){names.at[i], entry->place}));
    }
    return true;
}

static bool read_design(Job *job, const Section *section, Style *style)
{
    const Entry *rules = section_entry(section, "rules"),
                *caption = section_entry(section, "caption"),
                *paper = section_entry(section, "paper");
    int rule_form = (int)style->rules, caption_form = (int)style->caption;
    if ((rules && !names_choose(job, rules->place, "kind of rules", rules->value,
                                "open, double, boxed", &rule_form)) ||
        (caption && !names_choose(job, caption->place, "kind of caption", caption->value,
                                  "flush, centred, capitals", &caption_form)) ||
        (paper && !paper_parse(job, paper, &style->paper)))
        return false;
    style->rules = (Rules)rule_form;
    style->caption = (CaptionForm)caption_form;
    const struct {
        const char *key, **target;
    } texts[] = {{"summary", &style->summary},
                 {"saturated_columns", &style->saturated_columns},
                 {"state_columns", &style->state_columns}};
    for (int i = 0; i < COUNT(texts); i++)
        if (section_entry(section, texts[i].key))
            *texts[i].target = section_entry(section, texts[i].key)->value;
    return entry_flag(job, section_entry(section, "turned_heads"), &style->turned_heads) &&
           entry_flag(job, section_entry(section, "repeat_argument"), &style->repeat_argument) &&
           entry_flag(job, section_entry(section, "roman_numbers"), &style->roman_numbers) &&
           entry_flag(job, section_entry(section, "short_minus"), &style->short_minus) &&
           entry_flag(job, section_entry(section, "round_v"), &style->round_v) &&
           entry_flag(job, section_entry(section, "thumb_index"), &style->thumb_index) &&
           entry_flag(job, section_entry(section, "colour"), &style->colour);
}

/* id = words | symbol | group */
static bool read_headings(Job *job, const Section *section, Style *style)
{
    for (int i = 0; section && i < section->entries.count; i++) {
        const Entry *entry = &section->entries.at[i];
        Wording wording = {entry->key, entry->place, {"", "", ""}};
        const char **parts[] = {&wording.heading.words, &wording.heading.symbol,
                                &wording.heading.group},
                   *rest = entry->text;
        for (int part = 0; part < COUNT(parts); part++) {
            size_t length = strcspn(rest, "|");
            if (!rich_compile(job, entry->place, text_trimmed(job, rest, length), parts[part]))
                return false;
            rest += length + (rest[length] == '|');
        }
        PUSH(job, style->headings, wording);
    }
    return true;
}

static bool read_units(Job *job, const Section *section, Style *style)
{
    for (int i = 0; section && i < section->entries.count; i++) {
        const Entry *entry = &section->entries.at[i];
        Unit unit;
        if (!unit_parse(job, entry->place, entry->key, Q_ANY,
                        (UnitBasis){STANDARD_ATMOSPHERE, 1, false}, &unit))
            return false;
        PUSH(job, style->units, ((Wording){unit.id, entry->place, {"", entry->text, ""}}));
    }
    return true;
}

static bool apply(Job *job, Place cited, const char *name, Style *style)
{
    Sections sections;
    if (!inifile_load(job, cited, "styles", "style", name, &sections) ||
        !inifile_check_sections(job, sections, "style, headings, units"))
        return false;
    const Section *section = inifile_section(sections, "style");
    const Entry *base = section_entry(section, "base");
    if (!sections.count)
        return FAIL(job, cited,
                    "the style file %s is empty; start from 'steamtab init --style modern'", name);
    if (base && !template_find("styles", base->value))
        return FAIL_UNKNOWN(job, base->place, "style", base->value, template_names(job, "styles"));
    /* What a user's file leaves out is as in its base. */
    if (!template_find("styles", name) && !apply(job, cited, base ? base->value : "modern", style))
        return false;
    return section_check_keys(job, section, KEYS) && read_lengths(job, section, style) &&
           read_faces(job, section, style) && read_design(job, section, style) &&
           read_headings(job, inifile_section(sections, "headings"), style) &&
           read_units(job, inifile_section(sections, "units"), style);
}

const char *style_source(Job *job, Place cited, const char *name)
{
    const Template *built_in = template_find("styles", name);
    return built_in ? template_label(job, built_in) : path_beside(job, cited, name);
}

bool style_load(Job *job, Place cited, const char *name, const Style **loaded)
{
    Style *style = NEW(job, Style, 1);
    style->name = name;
    style->source = style_source(job, cited, name);
    *loaded = style;
    if (!apply(job, cited, name, style))
        return false;
    style->leading = fmax(style->leading, 1.15 * style->figure_size);
    return true;
}
