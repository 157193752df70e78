#include "core/devices/nhr1340/registers.h"

#include "core/base/text.h"

#include <cmath>

namespace lc::nhr1340 {

double fromRaw(int raw, int decimals)
{
    return raw / std::pow(10.0, decimals);
}

int toRaw(double value, int decimals)
{
    return static_cast<int>(std::lround(value * std::pow(10.0, decimals)));
}

QString targetSymbol(int segment)
{
    return u"SV%1"_s.arg(segment, 2, 10, QChar(u'0'));
}

QString timeSymbol(int segment)
{
    return u"TI%1"_s.arg(segment, 2, 10, QChar(u'0'));
}

} // namespace lc::nhr1340
