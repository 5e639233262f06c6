#include "emit/latex_logo.h"

#include "emit/operators.h"

/* TeX holds the whole picture in its memory. */
enum { LONGEST_SIDE = 480, LONGEST_RUN = 128 };

static void put_byte(Buffer *out, int byte, int *written)
{
    buffer_format(out, ++*written % 40 ? "%02X" : "%02X\n", byte);
}

/* In PDF's run-length code. */
static void put_pixels(Buffer *out, const Picture *picture)
{
    const unsigned char *at = picture->pixels, *end = at + (size_t)picture->width *
                                                               (size_t)picture->height *
                                                               (size_t)picture->channels;
    for (int written = 0, count; at < end; at += count) {
        bool alike = at + 1 < end && at[0] == at[1];
        for (count = 1; count < LONGEST_RUN && at + count < end &&
                        (alike ? at[count] == at[0]
                               : at + count + 2 >= end || at[count] != at[count + 1] ||
                                     at[count] != at[count + 2]);)
            count++;
        put_byte(out, alike ? 257 - count : count - 1, &written);
        for (int i = 0; i < (alike ? 1 : count); i++)
            put_byte(out, at[i], &written);
    }
    buffer_put(out, "80>");
}

void latex_logo(Buffer *out, const Document *document)
{
    Picture picture = picture_reduced(out->job, &document->logo, LONGEST_SIDE);
    Box box = logo_box(document);
    double width = box.right - box.left, height = box.bottom - box.top;
    buffer_format(out,
                  "\\hbox{\\pdfcompresslevel=0 \\immediate\\pdfobj stream "
                  "attr{/Subtype/Image/Width %d/Height "
                  "%d/BitsPerComponent 8\n"
                  "  /ColorSpace/Device%s/Filter[/ASCIIHexDecode/RunLengthDecode]}{\n",
                  picture.width, picture.height, picture.channels == 1 ? "Gray" : "RGB");
    put_pixels(out, &picture);
    buffer_format(out,
                  "}%%\n\\setbox0\\hbox to %.2fbp{\\vrule width 0pt height %.2fbp\\pdfliteral{",
                  width, height);
    operators_picture(out, (Box){0, 0, width, height}, height);
    buffer_put(out, "}\\hss}%\n\\pdfxform resources{/XObject<</Logo \\the\\pdflastobj\\space 0 "
                    "R>>}0\\pdfrefxform\\pdflastxform}");
}
