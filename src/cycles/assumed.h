/* Without [steps]: the process from each state to the next in steady flow, where their properties
 * leave only one reading. */
#ifndef STEAMTAB_CYCLES_ASSUMED_H
#define STEAMTAB_CYCLES_ASSUMED_H

#include "cycles/plant.h"

/* Sets the stream's process, heat and work; the last two are NaN if it is UNDECIDED. */
void stream_assume(const Cycle *cycle, Stream *stream);

/* Its word in the column `process`; "" for UNDECIDED. */
const char *process_name(Process process);

/* The lines of [steps] that could stand for the stream, such as "turbine 3 -> 4". */
Names stream_readings(Job *job, const Cycle *cycle, const Stream *stream);

/* Tells on standard error how to settle each stream that is UNDECIDED. */
void assumed_note_undecided(Job *job, const Cycle *cycle);

#endif
