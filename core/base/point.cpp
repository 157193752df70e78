#include "core/base/point.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

namespace lc {

QString LinearScale::text() const
{
    return u"%1…%2 → %3…%4 %5"_s
        .arg(formatNumber(input.low), formatNumber(input.high), formatNumber(output.low),
             formatNumber(output.high), unit)
        .trimmed();
}

} // namespace lc
