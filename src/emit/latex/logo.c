#include "emit/latex/logo.h"

#include "emit/operators.h"

/* TeX holds the whole picture in its memory. */
enum { LONGEST_SIDE = 480, LONGEST_RUN = 128 };

/* In hexadecimal, forty to a line. */
static void put_byte(Buffer *out, int byte, int *written)
{
    buffer_format(out, ++*written % 40 ? "%02X" : "%02X\n", byte);
}

/* How many bytes from `at` are the same. */
static int repeat_length(const unsigned char *at, const unsigned char *end)
{
    int count = 1;
    while (count < LONGEST_RUN && at + count < end && at[count] == at[0])
        count++;
    return count;
}

/* How many bytes from `at` come before three that are the same. */
static int literal_length(const unsigned char *at, const unsigned char *end)
{
    int count = 1;
    while (count < LONGEST_RUN && at + count < end && repeat_length(at + count, end) < 3)
        count++;
    return count;
}

/* In PDF's run-length code: 257 − n and a byte to be repeated n times, or n − 1 and n bytes as they
 * are; 128 ends it. */
static void put_pixels(Buffer *out, const Picture *picture)
{
    size_t size = (size_t)picture->width * (size_t)picture->height * (size_t)picture->channels;
    const unsigned char *at = picture->pixels, *end = at + size;
    int written = 0;
    while (at < end) {
        int count = repeat_length(at, end);
        if (count > 1) {
            put_byte(out, 257 - count, &written);
            put_byte(out, *at, &written);
        } else {
            count = literal_length(at, end);
            put_byte(out, count - 1, &written);
            for (int i = 0; i < count; i++)
                put_byte(out, at[i], &written);
        }
        at += count;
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
