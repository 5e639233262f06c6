#include "book/press.h"

#include "units/quantity.h"

enum { PAGES_OF_A_FOLD = 4, LARGEST_SIGNATURE = 128 };

/* In metres. */
#define WIDEST_BLEED 0.0254

static bool read_bleed(Job *job, const Entry *entry, Press *press)
{
    Unit unit = {.quantity = Q_LENGTH};
    const char *rest = entry->value;
    double metres;
    if (number_scan(&rest, &metres) && !*rest && metres == 0)
        return true;
    if (!quantity_parse(job, entry->place, entry->value, PLAIN_BASIS, &unit, &metres))
        return false;
    press->bleed = metres / POINT;
    return (metres >= 0 && metres <= WIDEST_BLEED * (1 + 1e-9)) ||
           FAIL(job, entry->place,
                "a bleed of %.40s is not from 0 to 1 in; printers commonly ask for 3 mm",
                entry->value);
}

static bool read_signature(Job *job, const Entry *entry, Press *press)
{
    const char *rest = entry->value;
    double pages;
    if (!number_scan(&rest, &pages) || *rest || pages != floor(pages) || pages < 1 ||
        pages > LARGEST_SIGNATURE)
        return FAIL(
            job, entry->place,
            "a signature of '%.40s' is not a number of pages from 1 to 128; write one such as 16",
            entry->value);
    press->signature = (int)pages;
    return !press->booklet || press->signature % PAGES_OF_A_FOLD == 0 ||
           FAIL(
               job, entry->place,
               "a folded sheet has four pages; give a booklet a signature that is a multiple of 4");
}

bool press_read(const Settings *settings, Press *press)
{
    Job *job = settings->job;
    const Entry *bleed = settings_entry(settings, NULL, "bleed"),
                *signature = settings_entry(settings, NULL, "signature");
    *press = (Press){0};
    return entry_flag(job, settings_entry(settings, NULL, "booklet"), &press->booklet) &&
           entry_flag(job, settings_entry(settings, NULL, "archive"), &press->archive) &&
           (!bleed || read_bleed(job, bleed, press)) &&
           (!signature || read_signature(job, signature, press));
}

int press_multiple(const Press *press)
{
    if (press->signature)
        return press->signature;
    return press->booklet ? PAGES_OF_A_FOLD : 1;
}
