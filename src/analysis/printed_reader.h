/* Reads a printed table from a user's file. */
#ifndef STEAMTAB_ANALYSIS_PRINTED_READER_H
#define STEAMTAB_ANALYSIS_PRINTED_READER_H

#include "analysis/printed.h"

/* Fails if the file has no table that can be proofed. */
bool printed_read(Job *job, Stream stream, const InputRequest *request, Printed *printed);

#endif
