/* What kind of table a printed one is: which columns are its arguments, and which belong together.
 */
#ifndef STEAMTAB_ANALYSIS_PRINTED_LAYOUT_H
#define STEAMTAB_ANALYSIS_PRINTED_LAYOUT_H

#include "analysis/printed.h"

/* The table has its columns and at least one row. This gives it its kind, its arguments and its
 * blocks, and each column its id. `only_in_title` says that the header's rows name no isobar.
 * Fails if the columns fix no state, or leave nothing to proof. */
bool printed_lay_out(Job *job, const InputRequest *request, bool only_in_title, Printed *printed);

#endif
