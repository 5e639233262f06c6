/* The fixed points that the IAPWS releases share. */
#ifndef STEAMTAB_MODELS_WATER_H
#define STEAMTAB_MODELS_WATER_H

#define CRITICAL_T 647.096  /* K */
#define CRITICAL_P 22.064   /* MPa */
#define CRITICAL_RHO 322.0  /* kg/m³ */
#define TRIPLE_T 273.16     /* K */
#define TRIPLE_P 611.657e-6 /* MPa, as measured */

#define MOLAR_MASS 18.015268 /* kg/kmol, of IAPWS-95 */

/* The standards set no lowest pressure. This one keeps every volume printable. */
#define LOWEST_P 1e-15 /* MPa */

#endif
