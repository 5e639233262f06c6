/* A drawing as a list of text, paths and links. Lengths are in points, and y runs down the page. */
#ifndef STEAMTAB_TYPE_CANVAS_H
#define STEAMTAB_TYPE_CANVAS_H

#include "type/picture.h"
#include "type/type.h"

#include <math.h>

typedef struct {
    double x, y;
} XY;

/* Among a path's points, it parts one contour from the next. */
#define PEN_UP ((XY){NAN, NAN})

typedef struct {
    double left, top, right, bottom;
} Box;

typedef uint32_t Colour; /* 0xRRGGBB */
enum { BLACK = 0, WHITE = 0xFFFFFF };

typedef struct {
    double width; /* 0 fills the path instead */
    Colour colour;
    double dash, gap;
} Stroke;

#define LEFT 0.0
#define CENTRE 0.5
#define RIGHT 1.0

typedef enum { TEXT_ITEM, FIGURE_ITEM, PATH_ITEM, LINK_ITEM, PICTURE_ITEM } ItemKind;

typedef struct {
    ItemKind kind;
    XY at;
    Stroke stroke; /* text takes its colour from here */
    const char *text;
    Type type;
    double align, angle, spacing; /* the angle is in degrees, anticlockwise */
    const XY *points;
    int count;
    const int *target;      /* the page that a link leads to; its box runs from `at` to points[0] */
    const Picture *picture; /* which fills such a box */
} Item;

typedef struct {
    Job *job;
    XY origin; /* added to all that is drawn */
    LIST(Item) items;
} Canvas;

/* Sets text with its baseline at `at`. `align` is LEFT, CENTRE or RIGHT. The item may be
 * adjusted until the next is added. */
Item *canvas_text(Canvas *canvas, Type type, XY at, double align, const char *rich);

/* Sets lines one under another from `top`, and returns the y below the last. */
double canvas_lines(Canvas *canvas, Type type, XY top, double align, Names lines);

/* How far canvas_lines() would go down. */
double lines_height(Type type, Names lines);

/* The points are copied. A stroke of no width fills the path, here and in canvas_box(). */
void canvas_path(Canvas *canvas, Stroke stroke, const XY *points, int count);

/* A black line. */
void canvas_rule(Canvas *canvas, double width, XY from, XY to);
void canvas_box(Canvas *canvas, Stroke stroke, Box box);

/* `*target` is the index of a page, and is read only when the PDF is written. */
void canvas_link(Canvas *canvas, Box box, const int *target);

/* The picture is stretched to the box. */
void canvas_picture(Canvas *canvas, Box box, const Picture *picture);

/* Copies another canvas, with its origin `at`. */
void canvas_include(Canvas *canvas, const Canvas *other, XY at);

#endif
