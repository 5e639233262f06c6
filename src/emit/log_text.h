/* A log as aligned text. */
#ifndef STEAMTAB_EMIT_LOG_TEXT_H
#define STEAMTAB_EMIT_LOG_TEXT_H

#include "emit/format.h"

bool log_as_text(const Edition *edition, Log *log, Sink *sink);

#endif
