#include "emit/latex/engine.h"

#include "emit/latex/escape.h"

static bool prose_needs(const Prose *prose)
{
    for (int i = 0; i < prose->passages.count; i++) {
        const Passage *passage = &prose->passages.at[i];
        if (latex_needs_other_fonts(passage->text))
            return true;
        for (int k = 0; k < passage->cells.count; k++)
            if (latex_needs_other_fonts(passage->cells.at[k]))
                return true;
    }
    return false;
}

static bool wording_needs(const Wording *wordings, int count)
{
    for (int i = 0; i < count; i++) {
        Heading heading = wordings[i].heading;
        const char *const parts[] = {heading.group, heading.words, heading.symbol};
        for (int k = 0; k < COUNT(parts); k++)
            if (parts[k] && latex_needs_other_fonts(parts[k]))
                return true;
    }
    return false;
}

static bool galley_needs(const Galley *galley)
{
    const Style *style = galley->face->style;
    for (int form = 0; form < NOTE_FORMS; form++)
        if (galley->notes[form] && latex_needs_other_fonts(galley->notes[form]))
            return true;
    return latex_needs_other_fonts(galley->exhibit->entry) ||
           wording_needs(style->headings.at, style->headings.count) ||
           wording_needs(style->units.at, style->units.count);
}

bool latex_needs_lua(const Document *document)
{
    const Book *book = document->book;
    for (int i = 0; i < book->own_texts.count; i++)
        if (latex_needs_other_fonts(book->own_texts.at[i].entry->text))
            return true;
    for (int i = 0; i < document->galleys.count; i++)
        if (galley_needs(&document->galleys.at[i]))
            return true;
    return prose_needs(&document->content.prose) || prose_needs(&document->content.back) ||
           latex_needs_other_fonts(document->content.notice);
}

const char *latex_lua_heading(Job *job)
{
    job_note(
        job, NOWHERE,
        "the LaTeX file has letters that pdflatex's basic fonts lack, so compile it with lualatex");
    return "% !TEX program = lualatex\n"
           "% This file needs lualatex (texlive-luatex) and the font DejaVu Serif, whatever is "
           "said below.\n";
}

const char *latex_lua_definitions(void)
{
    return "% The face for letters that Latin Modern lacks. One that this lacks too is an error.\n"
           "\\ifdefined\\directlua\\else\\errmessage{Compile this file with lualatex}\\fi\n"
           "\\tracinglostchars=3\n"
           "\\providecommand{\\pdfliteral}{\\pdfextension literal}\n"
           "\\providecommand{\\pdfcatalog}{\\pdfextension catalog}\n"
           "\\DeclareFontFamily{TU}{otherscript}{}\n"
           "\\DeclareFontShape{TU}{otherscript}{m}{n}{<->s*[0.85]\"[DejaVuSerif.ttf]\"}{}\n"
           "\\DeclareFontShape{TU}{otherscript}{m}{it}{<->s*[0.85]\"[DejaVuSerif-Italic.ttf]\"}{}\n"
           "\\DeclareFontShape{TU}{otherscript}{bx}{n}{<->s*[0.85]\"[DejaVuSerif-Bold.ttf]\"}{}\n"
           "\\protected\\def" OTHER_SCRIPT
           "#1{{\\fontencoding{TU}\\fontfamily{otherscript}\\selectfont#1}}\n";
}
