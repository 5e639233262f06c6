#include "analysis/agreement.h"

#include "base/number.h"

#include <math.h>
#include <stdlib.h>

double median_of(double *numbers, int count)
{
    qsort(numbers, (size_t)count, sizeof(double), number_order);
    return numbers[count / 2];
}

Agreement agreement_of(Job *job, const Printed *printed, const double *values, int column)
{
    int width = printed->columns.count;
    int first = column == ALL_COLUMNS ? 0 : column,
        end = column == ALL_COLUMNS ? width : column + 1;
    double *shares = NEW(job, double, printed->rows.count *(end - first));
    Agreement agreement = {.usual = 1};
    for (int row = 0; row < printed->rows.count; row++) {
        for (int i = first; i < end; i++) {
            PrintedCell cell = printed->rows.at[row].cells[i];
            double miss = fabs(cell.value - values[row * width + i]);
            if (!isfinite(miss))
                continue;
            agreement.exact += miss <= 0.500001 * cell.worth;
            agreement.near += miss < 1.5 * cell.worth;
            shares[agreement.compared++] = miss / fmax(fabs(cell.value), cell.worth);
        }
    }
    if (agreement.compared)
        agreement.usual = median_of(shares, agreement.compared);
    return agreement;
}
