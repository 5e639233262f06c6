/* Four doubles side by side.
 *
 * Each lane does the same operations in the same order, with no fused multiply-add. So a state has
 * the same bits whatever stands beside it, with AVX2 or without. */
#ifndef STEAMTAB_MODELS_SHARED_LANES_H
#define STEAMTAB_MODELS_SHARED_LANES_H

#include "models/shared/potential.h"

#include <math.h>
#include <stdint.h>

#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 64")

/* A function is compiled twice, once with this, and the processor chooses. */
#if defined(__x86_64__)
#define WITH_AVX2 __attribute__((target("avx2")))
#define HAS_AVX2() __builtin_cpu_supports("avx2")
#else
#define WITH_AVX2
#define HAS_AVX2() false
#endif

typedef double Lanes __attribute__((vector_size(LANES * sizeof(double))));
typedef uint64_t LaneBits __attribute__((vector_size(LANES * sizeof(double))));

/* A Potential in each lane. */
typedef struct {
    Lanes f, x, t, xx, xt, tt;
} Sums;

INLINE Lanes lanes_of(double value)
{
    return (Lanes){value, value, value, value};
}

INLINE Lanes lanes_load(const double *values)
{
    return (Lanes){values[0], values[1], values[2], values[3]};
}

INLINE void sums_store(const Sums *sums, Potential potentials[LANES])
{
    UNROLLED
    for (int i = 0; i < LANES; i++)
        potentials[i] =
            (Potential){sums->f[i], sums->x[i], sums->t[i], sums->xx[i], sums->xt[i], sums->tt[i]};
}

INLINE Lanes lanes_choose(LaneBits mask, Lanes yes, Lanes no)
{
    return (Lanes)((mask & (LaneBits)yes) | (~mask & (LaneBits)no));
}

INLINE Lanes lanes_sqrt(Lanes x)
{
    return (Lanes){sqrt(x[0]), sqrt(x[1]), sqrt(x[2]), sqrt(x[3])};
}

/* Fills power[0] to power[highest]. The compiler drops those that nothing uses. */
INLINE void lanes_powers(Lanes base, int highest, Lanes *power)
{
    power[0] = lanes_of(1);
    power[1] = base;
    UNROLLED
    for (int j = 2; j <= highest; j++)
        power[j] = power[j / 2] * power[j - j / 2];
}

/* ln 2 in two parts, the first so short that its multiples are exact. */
#define LN_2_HEAD 0x1.62e42fee00000p-1
#define LN_2_TAIL 0x1.a39ef35793c76p-33

/* Adding it leaves a small number rounded to a whole one, in the lowest bits of the sum. */
#define ROUNDER 0x1.8p52

/* To about a unit in the last place, for x up to 700. Below -200 it is exp(-200), so that no
 * product of it is subnormal. */
INLINE Lanes lanes_exp(Lanes x)
{
    x = lanes_choose((LaneBits)(x < -200), lanes_of(-200), x);
    Lanes shifted = x * 1.4426950408889634 + ROUNDER, twos = shifted - ROUNDER;
    Lanes r = x - twos * LN_2_HEAD - twos * LN_2_TAIL, r2 = r * r, r4 = r2 * r2;
    Lanes low = 1.0 / 2 + r * (1.0 / 6) + r2 * (1.0 / 24 + r * (1.0 / 120));
    Lanes middle = 1.0 / 720 + r * (1.0 / 5040) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
    Lanes high =
        1.0 / 3628800 + r * (1.0 / 39916800) + r2 * (1.0 / 479001600 + r * (1.0 / 6227020800));
    Lanes series = 1 + (r + r2 * (low + r4 * (middle + r4 * high)));
    return series * (Lanes)(((LaneBits)shifted + 1023) << 52);
}

/* The same, for a positive normal x: ln m = 2·artanh((m - 1)/(m + 1)), with m within √2 of 1. */
INLINE Lanes lanes_log(Lanes x)
{
    const uint64_t one = UINT64_C(1023) << 52, root_half = UINT64_C(0x3FE6A09E667F3BCD);
    LaneBits biased = ((LaneBits)x + (one - root_half)) >> 52;
    Lanes m = (Lanes)((LaneBits)x - (biased << 52) + one);
    Lanes twos = (Lanes)(biased + (LaneBits)lanes_of(ROUNDER)) - (ROUNDER + 1023);
    Lanes s = (m - 1) / (m + 1), z = s * s, z2 = z * z, z4 = z2 * z2;
    Lanes series = 2.0 / 3 + z * (2.0 / 5) + z2 * (2.0 / 7 + z * (2.0 / 9)) +
                   z4 * (2.0 / 11 + z * (2.0 / 13) + z2 * (2.0 / 15 + z * (2.0 / 17)) +
                         z4 * (2.0 / 19 + z * (2.0 / 21)));
    return twos * LN_2_HEAD + (2 * s + (s * z * series + twos * LN_2_TAIL));
}

#endif
