#include "app/cli/arguments.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <cmath>

namespace lc::cli {

QString Arguments::required(const QString &option)
{
    if (text(option).isEmpty())
        fail(Tr::tr("The option --%1 is missing.").arg(option));
    return text(option);
}

int Arguments::integer(const QString &option, qint64 lowest, qint64 highest, qint64 fallback)
{
    const std::optional<qint64> value = has(option) ? parseInteger(text(option)) : fallback;
    if (value && (!has(option) || (*value >= lowest && *value <= highest)))
        return static_cast<int>(*value);
    reject(option, Tr::tr("a whole number from %1 to %2").arg(lowest).arg(highest));
    return static_cast<int>(fallback);
}

std::vector<int> Arguments::integers(const QString &option, int lowest, int highest,
                                     std::vector<int> fallback)
{
    if (!has(option))
        return fallback;
    const std::optional<std::vector<int>> list = parseIntegerList(text(option), lowest, highest);
    if (!list)
        reject(option,
               Tr::tr("numbers from %1 to %2, with commas between them").arg(lowest).arg(highest));
    return list.value_or(fallback);
}

Milliseconds Arguments::milliseconds(const QString &option, Milliseconds lowest,
                                     Milliseconds highest, Milliseconds fallback)
{
    return Milliseconds(integer(option, lowest.count(), highest.count(), fallback.count()));
}

std::optional<Milliseconds> Arguments::seconds(const QString &option)
{
    constexpr double tenYears = 315'360'000;
    if (!has(option))
        return std::nullopt;
    const double value = parseNumber(text(option)).value_or(0);
    if (value >= 0.001 && value <= tenYears)
        return Milliseconds(std::llround(value * 1000));
    reject(option, Tr::tr("a number of seconds above zero"));
    return std::nullopt;
}

void Arguments::reject(const QString &option, const QString &allowed)
{
    fail(Tr::tr("--%1 cannot be \"%2\". It takes %3.").arg(option, text(option), allowed));
}

void Arguments::fail(const QString &message)
{
    if (m_problem.isEmpty())
        m_problem = message;
}

Status Arguments::status() const
{
    if (m_problem.isEmpty())
        return {};
    return Error{ErrorKind::Invalid, m_problem};
}

} // namespace lc::cli
