#include "core/base/printed_time.h"

#include "core/base/text.h"

#include <cstdlib>

namespace lc {

QString printedTime(const QDateTime &time)
{
    const int offset = time.offsetFromUtc();
    return u"%1 UTC%2%3"_s.arg(time.toString(u"yyyy-MM-dd HH:mm:ss"), offset < 0 ? u"-"_s : u"+"_s,
                               QTime(0, 0).addSecs(std::abs(offset)).toString(u"HH:mm"));
}

QString printedTime(Timestamp time)
{
    return printedTime(toLocalTime(time));
}

QString printedSpan(TimeSpan span)
{
    return u"%1 – %2"_s.arg(printedTime(span.from), printedTime(span.to));
}

} // namespace lc
