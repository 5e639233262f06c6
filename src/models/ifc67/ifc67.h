/* IFC-67, the formulation of the 1967 ASME Steam Tables: what its files share. */
#ifndef STEAMTAB_MODELS_IFC67_IFC67_H
#define STEAMTAB_MODELS_IFC67_IFC67_H

#include "models/ifc67/coefficients.h"
#include "models/shared/fluid.h"

/* The reducing quantities: K, MPa, m³/kg and kJ/kg. */
#define IFC_T 647.3
#define IFC_P 22.12
#define IFC_V 0.00317
#define IFC_ENERGY 70.1204

/* Where sub-region 1 ends, K. */
#define IFC_T1 623.15

/* The constants in use, which the user may have changed. */
typedef struct {
    double k[COUNT(K_FUNCTION)], l[COUNT(L_FUNCTION)];
    double sub1[COUNT(SUB1)], inner1[COUNT(INNER1)];
    double ideal2[COUNT(IDEAL_SUB2)], sub2[COUNT(SUB2)], inner2[COUNT(INNER2)],
        border2[COUNT(BORDER2)];
    double sub3[COUNT(SUB3)], sub4[COUNT(SUB4)];
} Ifc67;

/* All of these take and give reduced quantities. */
Jet ifc67_saturation(const Ifc67 *c, Jet theta);
Jet ifc67_zeta_a(const Ifc67 *c, Jet beta, Jet theta);
Jet ifc67_zeta_b(const Ifc67 *c, Jet beta, Jet theta);
Jet ifc67_zeta_b_residual(const Ifc67 *c, Jet beta, Jet theta); /* without the ideal gas */
Jet ifc67_psi_c(const Ifc67 *c, Jet chi, Jet theta);
Jet ifc67_psi_d(const Ifc67 *c, Jet chi, Jet theta);

#endif
