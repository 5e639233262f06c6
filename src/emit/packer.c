#include "emit/packer.h"

#include "base/text.h"
#include "system/aside.h"

#include <libdeflate.h>

/* Enough to be worth a thread's start. */
enum { BATCH_BYTES = 64 * 1024 };

typedef struct {
    void *owner;
    size_t length, room, packed_size;
} Piece;

/* The pieces lie end to end in `plain`. In `packed`, each has its `room`. */
typedef struct {
    LIST(Piece) pieces;
    Buffer plain, packed;
} Batch;

struct Packer {
    Job *job;
    Delivery deliver;
    struct libdeflate_compressor *deflater;
    Batch filling, packing;
    Aside aside;
};

static void pack(void *context)
{
    const Packer *packer = context;
    const char *plain = packer->packing.plain.bytes;
    char *packed = packer->packing.packed.bytes;
    for (int i = 0; i < packer->packing.pieces.count; i++) {
        Piece *piece = &packer->packing.pieces.at[i];
        piece->packed_size =
            libdeflate_zlib_compress(packer->deflater, plain, piece->length, packed, piece->room);
        plain += piece->length;
        packed += piece->room;
    }
}

static void release(void *resource)
{
    Packer *packer = resource;
    aside_wait(&packer->aside);
    libdeflate_free_compressor(packer->deflater);
}

Packer *packer_new(Job *job, Delivery deliver)
{
    Packer *packer = NEW(job, Packer, 1);
    Batch empty = {.plain.job = job, .packed.job = job};
    *packer = (Packer){job, deliver, NULL, empty, empty, {pack, packer, NULL}};
    job_defer(job, release, packer);
    packer->deflater = libdeflate_alloc_compressor(1);
    if (!packer->deflater)
        job_abandon(job);
    return packer;
}

/* Delivers the batch that was being packed, and lets the other take its place. */
static void change_batches(Packer *packer)
{
    aside_wait(&packer->aside);
    Batch done = packer->packing;
    const char *packed = done.packed.bytes;
    for (int i = 0; i < done.pieces.count; packed += done.pieces.at[i++].room)
        packer->deliver(done.pieces.at[i].owner, packed, done.pieces.at[i].packed_size);
    done.pieces.count = 0;
    done.plain.length = done.packed.length = 0;
    packer->packing = packer->filling;
    packer->filling = done;
}

void packer_add(Packer *packer, void *owner, const void *bytes, size_t length)
{
    Batch *batch = &packer->filling;
    size_t room = libdeflate_zlib_compress_bound(NULL, length);
    PUSH(packer->job, batch->pieces, ((Piece){owner, length, room, 0}));
    buffer_write(&batch->plain, bytes, length);
    (void)buffer_room(&batch->packed, room);
    batch->packed.length += room;
    if (batch->plain.length < BATCH_BYTES)
        return;
    change_batches(packer);
    aside_start(&packer->aside);
}

void packer_finish(Packer *packer)
{
    change_batches(packer);
    pack(packer);
    change_batches(packer);
}
