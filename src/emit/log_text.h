/* A log as aligned text. */
#ifndef STEAMTAB_EMIT_LOG_TEXT_H
#define STEAMTAB_EMIT_LOG_TEXT_H

#include "emit/format.h"

/* As Format.log. The columns are measured on the first rows, so memory stays constant. */
bool log_as_text(const Edition *edition, Log *log, Sink *sink);

#endif
