/* What the subcommands share. */
#ifndef STEAMTAB_CLI_CLI_H
#define STEAMTAB_CLI_CLI_H

#include "base/text.h"
#include "book/book.h"
#include "system/output.h"

/* The flags of every subcommand that computes. */
#define MODEL_FLAGS "model, units, constants, set, datum, barometer, altitude, ambient"
#define MODEL_HELP                                                                                 \
    "  --model MODEL      see 'steamtab list models'\n"                                            \
    "  --datum DATUM      of a fluid's h and s: iir, ashrae, nbp or triple\n"                      \
    "  --units SYSTEM     one of {systems}\n"                                                      \
    "  --constants FILE   changed constants, as 'steamtab constants' writes them\n"                \
    "  --set NAME=VALUE   change one constant; may be repeated\n"                                  \
    "  --barometer P      what gauge pressure and vacuum are reckoned from\n"                      \
    "  --altitude H       or the height, as \"1500 m\", for the standard atmosphere there\n"       \
    "  --ambient T, P     what exergy is reckoned from; \"25 C, 1 atm\" by default\n"
#define PRECISION_HELP                                                                             \
    "  --decimals LIST, --figures LIST\n"                                                          \
    "                     by column, as in \"h: 1, s: 3\"\n"
#define SHEET_HELP "  --sheet NAME       of a workbook, or its number; the first by default\n"
#define LANGUAGE_HELP "  --language CODE    of the page: {languages}, or a file of words\n"
#define PAGE_FLAGS                                                                                 \
    "style, paper, language, decimal_comma, templates, ink, bleed, signature, booklet, archive"
#define PAGE_HELP                                                                                  \
    "  --style STYLE      {styles}, or a style file\n"                                             \
    "  --paper SIZE       {papers}, or as in \"6 x 9 in\"; any with landscape\n" LANGUAGE_HELP     \
    "  --decimal-comma    a comma for the point; in CSV, ';' between the cells\n"                  \
    "  --templates DIR    a folder of your own LaTeX templates\n"                                  \
    "  --ink black        no color; --bleed LENGTH, with crop marks; --signature PAGES\n"          \
    "  --booklet          two pages to a side, for folding; --archive, for PDF/A-2u\n"

typedef struct {
    Job *job;
    Outputs *outputs;
    Names words;
    Section flags, sets;
    const char *output, *format; /* -o and -f, or NULL */
    bool differs; /* exit 1: diff found changes, check failed, or a row has no state */
} Invocation;

/* Its texts and flags may name a registry in braces, for command_text() to fill in. */
typedef struct {
    const char *name, *summary, *usage;
    const char *flags; /* comma-separated; "output" and "format" are -o and -f */
    int fewest_words, most_words;
    const char *examples, *help;
    bool (*run)(Invocation *call);
    Names (*choices)(Job *job); /* for its first word, or NULL */
} Command;

#endif
