#include "core/devices/nhr1340/program.h"

#include "core/base/text.h"
#include "core/devices/nhr1340/parameters.h"

#include <algorithm>

namespace lc::nhr1340 {

Program Program::fromValues(const ParameterValues &values)
{
    bool whole = true;
    const auto number = [&](const QString &symbol) {
        const std::optional<double> value = numberOf(values, symbol);
        whole = whole && value.has_value();
        return value.value_or(0);
    };
    Program program{.start = static_cast<int>(number(u"STA"_s)),
                    .loop = static_cast<int>(number(u"LOOP"_s)),
                    .unit = number(u"T-U"_s) == 0 ? TimeUnit::Seconds : TimeUnit::Minutes};
    for (int row = 0; row < segmentCount; ++row) {
        program.segments.push_back(
            {number(targetSymbol(row)), static_cast<int>(number(timeSymbol(row)))});
    }
    return whole ? program : Program();
}

ParameterValues Program::toValues() const
{
    ParameterValues values = {{u"STA"_s, static_cast<double>(start)},
                              {u"LOOP"_s, static_cast<double>(loop)},
                              {u"T-U"_s, unit == TimeUnit::Seconds ? 0.0 : 1.0}};
    for (int row = 0; row < std::ssize(segments); ++row) {
        values[targetSymbol(row)] = segments[row].target;
        values[timeSymbol(row)] = static_cast<double>(segments[row].time);
    }
    return values;
}

int Program::length() const
{
    std::size_t used = segments.size();
    while (used > 0 && segments.at(used - 1).time == 0)
        --used;
    return static_cast<int>(used);
}

int Program::totalTime() const
{
    const std::vector<QPointF> ends = corners();
    return ends.empty() ? 0 : static_cast<int>(ends.back().x());
}

std::vector<QPointF> Program::corners() const
{
    std::vector<QPointF> ends;
    double time = 0;
    const int end = length();
    for (int row = firstRow(); row < end; ++row) {
        time += std::max(segments[row].time, 0);
        ends.emplace_back(time, segments[row].target);
    }
    return ends;
}

Status Program::insert(int row)
{
    if (length() == segmentCount) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("All 60 segments are in use. Delete one before you insert another.")};
    }
    const Segment hold{segments.at(std::max(row - 1, 0)).target, 1};
    segments.pop_back();
    segments.insert(segments.begin() + row, hold);
    // A segment put in at the start, or at the loop's, becomes part of what runs.
    if (start > row + 1)
        start = std::min(start + 1, segmentCount);
    if (loop > row + 1)
        loop = std::min(loop + 1, segmentCount - 1);
    return {};
}

void Program::remove(int row, int count)
{
    segments.erase(segments.begin() + row, segments.begin() + row + count);
    segments.resize(segmentCount);
    for (int *number : {&start, &loop}) {
        if (*number > row + 1)
            *number = std::max(*number - count, row + 1);
    }
}

std::vector<Edit> editsBetween(const Program &from, const Program &to)
{
    const ParameterValues before = from.toValues();
    const ParameterValues after = to.toValues();
    QStringList symbols = {u"T-U"_s, u"STA"_s, u"LOOP"_s};
    for (int row = 0; row < std::ssize(to.segments); ++row)
        symbols << targetSymbol(row) << timeSymbol(row);

    std::vector<Edit> edits;
    for (const QString &symbol : std::as_const(symbols)) {
        if (before.value(symbol) != after[symbol])
            edits.push_back({symbol, valueText(after[symbol])});
    }
    return edits;
}

} // namespace lc::nhr1340
