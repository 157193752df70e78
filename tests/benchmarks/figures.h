#pragma once

#include "core/base/result.h"
#include "core/base/text.h"
#include "core/base/time.h"

#include <QFile>
#include <QTextStream>

#include <algorithm>
#include <vector>

namespace lc {

template <typename T>
T must(Result<T> result)
{
    if (!result)
        qFatal("%s", qUtf8Printable(result.error().message));
    return std::move(*result);
}

inline QString figure(double value, int decimals = 1)
{
    return QString::number(value, 'f', decimals);
}

inline double inSeconds(Duration time)
{
    return std::chrono::duration<double>(time).count();
}

inline double percentile(std::vector<double> values, std::size_t percent)
{
    std::ranges::sort(values);
    return values.at(values.size() * percent / 100);
}

/// Zero on a system without /proc.
inline double residentMegabytes()
{
    QFile status(u"/proc/self/status"_s);
    const QString text =
        status.open(QIODevice::ReadOnly) ? QString::fromLatin1(status.readAll()) : QString();
    return text.section(u"VmRSS:"_s, 1).section(u"kB"_s, 0, 0).toDouble() / 1024;
}

/// One row of a Markdown table.
inline void printRow(const QString &work, const QString &target, const QString &measured,
                     const QString &peer, bool met)
{
    QTextStream(stdout) << u"| %1 | %2 | %3 | %4 | %5 |\n"_s.arg(work, target, measured, peer,
                                                                 met ? u"yes"_s : u"no"_s);
}

} // namespace lc
