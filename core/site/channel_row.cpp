#include "core/site/channel_row.h"

#include "core/alarms/alarm.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/csv/cell_number.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace lc::channel {
namespace {

using Texts = std::array<QString, ColumnCount>;

constexpr std::array scaleColumns = {Unit, Low, High, SignalLow, SignalHigh, Decimals, SignalUnit};
constexpr int mostScaleDecimals = 9;
constexpr double largestNumber = 1e15;

Texts textsOf(const Point &point, const PointSetup &setup)
{
    Texts texts;
    texts[Channel] = point.id;
    texts[Name] = setup.style.name;
    if (const std::optional<LinearScale> &scale = setup.style.scale) {
        texts[Unit] = scale->unit;
        texts[Low] = formatNumber(scale->output.low);
        texts[High] = formatNumber(scale->output.high);
        texts[SignalLow] = formatNumber(scale->input.low);
        texts[SignalHigh] = formatNumber(scale->input.high);
        texts[Decimals] = QString::number(scale->decimals);
        texts[SignalUnit] = scale->unitTaken(point);
    }
    if (setup.limits.hasLevels())
        texts[AlarmUnit] = limitsUnit({.point = point, .style = setup.style}, setup.limits);
    if (setup.limits.low)
        texts[AlarmLow] = formatNumber(*setup.limits.low);
    if (setup.limits.high)
        texts[AlarmHigh] = formatNumber(*setup.limits.high);
    return texts;
}

/// A transmitter on a 0-20 mA input nearly always sends 4-20 mA.
std::optional<Range> usualSignal(const Point &point)
{
    return point.unit == u"mA" && point.range == Range{0, 20} ? Range{4, 20} : point.range;
}

/// Four figures across the span are what a 12-bit input can tell apart.
int usualDecimals(Range output)
{
    return static_cast<int>(
        std::clamp(3 - std::floor(std::log10(std::abs(output.width()))), 0.0, 6.0));
}

class RowMaker
{
public:
    RowMaker(const Point &point, const PointSetup &before, const Given &given)
        : m_point(point), m_before(before), m_old(textsOf(point, before)), m_row{given, before}
    {
    }
    Row make();

private:
    bool has(int column) const { return m_row.given.at(column).has_value(); }
    QString givenText(int column) const { return m_row.given.at(column).value_or(Cell()).text; }
    QString text(int column) const { return has(column) ? givenText(column) : m_old.at(column); }
    std::optional<double> number(int column) const { return parseNumber(text(column)); }

    void checkNumbers();
    void setScale();
    std::optional<Range> range(int first, int second, const QString &fault);
    int decimals(Range output) const;
    QString signalUnit(const LinearScale &made) const;
    void setLimits();

    const Point &m_point;
    const PointSetup &m_before;
    Texts m_old;
    Row m_row;
};

Row RowMaker::make()
{
    if (text(Name) != m_old[Name])
        m_row.setup.style.name = text(Name);
    checkNumbers();
    const auto isFaulty = [this](int column) { return m_row.faults.contains(column); };
    if (std::ranges::none_of(scaleColumns, isFaulty))
        setScale();
    if (std::ranges::none_of(scaleColumns, isFaulty))
        setLimits();

    m_row.texts = textsOf(m_point, m_row.setup);
    for (int column = Name; column < ColumnCount; ++column) {
        // An empty cell shows the default that it stands for.
        const bool hasDefault = column >= SignalLow && column != AlarmLow && column != AlarmHigh;
        if (has(column) && !(givenText(column).isEmpty() && hasDefault && m_row.faults.empty()))
            m_row.texts.at(column) = givenText(column);
    }
    const Series series{.point = m_point, .style = m_row.setup.style};
    if (const QString problem = series.scaleProblem(); !problem.isEmpty())
        m_row.warnings[SignalUnit] = problem + u'.';
    return m_row;
}

void RowMaker::checkNumbers()
{
    for (int column = Low; column <= Decimals; ++column) {
        if (givenText(column).isEmpty() || givenText(column) == m_old.at(column))
            continue;
        const double value = number(column).value_or(HUGE_VAL);
        if (const QString &fault = m_row.given.at(column)->fault; !fault.isEmpty()) {
            m_row.faults[column] = fault;
        } else if (std::abs(value) > largestNumber) {
            m_row.faults[column] = Tr::tr("The number is too large.");
        } else if (column == Decimals &&
                   (value < 0 || value > mostScaleDecimals || value != std::floor(value))) {
            m_row.faults[column] =
                Tr::tr("Decimals are a whole number from 0 to %1.").arg(mostScaleDecimals);
        }
    }
}

void RowMaker::setScale()
{
    if (std::ranges::all_of(scaleColumns,
                            [&](int column) { return text(column) == m_old[column]; }))
        return;
    if (text(Low).isEmpty() && text(High).isEmpty()) {
        if (!givenText(Unit).isEmpty() && givenText(Unit) != m_point.unit) {
            m_row.faults[Unit] =
                Tr::tr("The unit %1 needs a scale: give low and high too.").arg(givenText(Unit));
            return;
        }
        m_row.setup.style.scale.reset();
        for (const int column : {SignalLow, SignalHigh, Decimals, SignalUnit}) {
            if (!givenText(column).isEmpty())
                m_row.warnings[column] = Tr::tr("This has no effect without low and high.");
        }
        return;
    }
    const std::optional<Range> output =
        range(Low, High, Tr::tr("A scale needs two different numbers for low and high."));
    std::optional<Range> input = usualSignal(m_point);
    if (!input || !text(SignalLow).isEmpty() || !text(SignalHigh).isEmpty()) {
        // One end is enough where the other is shown as the default.
        const Range ends{number(SignalLow).value_or(input.value_or(Range()).low),
                         number(SignalHigh).value_or(input.value_or(Range()).high)};
        input = input && ends.width() != 0
                    ? ends
                    : range(SignalLow, SignalHigh,
                            Tr::tr("A scale needs two different numbers for signal low and signal "
                                   "high."));
    }
    if (!output || !input)
        return;
    LinearScale made{*input, *output, text(Unit), decimals(*output)};
    made.inputUnit = signalUnit(made);
    m_row.setup.style.scale = made;
}

/// Blames the end that is missing, or else the one that was given.
std::optional<Range> RowMaker::range(int first, int second, const QString &fault)
{
    const std::optional<double> low = number(first);
    const std::optional<double> high = number(second);
    if (low && high && *low != *high)
        return Range{*low, *high};
    m_row.faults[!low || (high && !has(second)) ? first : second] = fault;
    return std::nullopt;
}

int RowMaker::decimals(Range output) const
{
    const std::optional<LinearScale> &old = m_before.style.scale;
    if (has(Decimals) || !old)
        return static_cast<int>(number(Decimals).value_or(usualDecimals(output)));
    // Those that nobody chose must not hide a narrower range.
    return old->decimals == usualDecimals(old->output)
               ? std::max(old->decimals, usualDecimals(output))
               : old->decimals;
}

QString RowMaker::signalUnit(const LinearScale &made) const
{
    const std::optional<LinearScale> &old = m_before.style.scale;
    const QString likely = made.unitTaken(m_point);
    if (has(SignalUnit) || !old)
        return text(SignalUnit).isEmpty() ? likely : text(SignalUnit);
    // New ends may give themselves away, as 4 and 20 do on a point that shows counts.
    return made.input != old->input && likely != m_point.unit ? likely : m_old[SignalUnit];
}

void RowMaker::setLimits()
{
    const std::optional<LinearScale> &scale = m_row.setup.style.scale;
    AlarmLimits &limits = m_row.setup.limits;
    limits = limitsAfterScaling(limits, {.point = m_point, .style = m_before.style}, scale);
    const Texts followed = textsOf(m_point, m_row.setup);
    const auto isNews = [&](int column) { return has(column) && text(column) != followed[column]; };
    if (!m_row.faults.empty() ||
        std::ranges::none_of(std::array{AlarmLow, AlarmHigh, AlarmUnit}, isNews))
        return;

    bool setsLow = has(AlarmLow);
    bool setsHigh = has(AlarmHigh);
    AlarmLimits given{.low = parseNumber(givenText(AlarmLow)),
                      .high = parseNumber(givenText(AlarmHigh))};
    QString unit = scale ? scale->unit : m_point.unit;
    if (!givenText(AlarmUnit).isEmpty())
        unit = givenText(AlarmUnit);
    else if ((limits.low && !setsLow) || (limits.high && !setsHigh))
        unit = followed[AlarmUnit];
    if (given.hasLevels() && scale && unit != scale->unit) {
        // A saved list, to which the scale was added beside the signal's limits.
        if (unit != scale->unitTaken(m_point)) {
            m_row.faults[AlarmUnit] = Tr::tr("The alarm unit %1 is neither the scale's nor the "
                                             "signal's. Give the limits in one of those.")
                                          .arg(unit);
            return;
        }
        given = limitsAfterScaling(given, {.point = {.unit = unit}}, scale);
        if (scale->input.width() * scale->output.width() < 0)
            std::swap(setsLow, setsHigh);
    }
    limits.low = setsLow ? given.low : limits.low;
    limits.high = setsHigh ? given.high : limits.high;
    if (scale || !limits.hasLevels())
        limits.unit.reset();
    else if (given.hasLevels())
        limits.unit = unit;
    if (const Status sound = checkLimits(limits); !sound)
        m_row.faults[has(AlarmHigh) ? AlarmHigh : AlarmLow] = sound.error().message;
    else if (!scale && limits.hasLevels() && unit != m_point.unit)
        m_row.warnings[AlarmUnit] =
            Tr::tr("The point is not in %1, so these limits do not apply.").arg(unit);
}

} // namespace

Row makeRow(const Point &point, const PointSetup &before, const Given &given)
{
    return RowMaker(point, before, given).make();
}

Cell readCell(int column, const QString &text, QStringView decimalMarks)
{
    const QString plain = text.simplified();
    if (!holdsNumbers(column) || plain.isEmpty())
        return {plain};
    std::optional<double> point = csv::readNumber(plain, u'.');
    std::optional<double> comma = csv::readNumber(plain, u',');
    if (point && comma && *point != *comma) {
        const bool hasComma = plain.contains(u',');
        if (!decimalMarks.contains(hasComma ? u',' : u'.')) {
            return {plain, Tr::tr("“%1” could have decimals or a thousands separator. Add a 0 to "
                                  "its decimals, or remove the separator.")
                               .arg(plain)};
        }
        (hasComma ? point : comma).reset();
    }
    constexpr qsizetype longestQuote = 40;
    if (!point && !comma)
        return {plain, Tr::tr("“%1” is not a number.").arg(plain.left(longestQuote))};
    return {formatNumber(point ? *point : *comma)};
}

std::optional<QString> countedUp(const QString &tag, int steps)
{
    static const QRegularExpression lastNumber(u"([0-9]{1,15})[^0-9]*$"_s);
    const QRegularExpressionMatch match = lastNumber.match(tag);
    if (!match.hasMatch())
        return std::nullopt;
    const QString raised = QString::number(match.captured(1).toLongLong() + steps);
    return QString(tag).replace(match.capturedStart(1), match.capturedLength(1),
                                raised.rightJustified(match.capturedLength(1), u'0'));
}

} // namespace lc::channel
