#include "core/recording/csv_row_writer.h"

#include "core/base/numbers.h"
#include "core/csv/csv_writer.h"

#include <array>
#include <cmath>

namespace lc {
namespace {

constexpr std::array powersOfTen = {1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11};

/// A mean is finer than its readings: that of a contact closed for a third of the time is not 0.
constexpr int extraMeanDecimals = 2;

/// Appends units of the last decimal, such as 4495 and 3 decimals as 4.495.
void appendFixed(std::string &text, qint64 units, int decimals, char mark)
{
    std::array<char, 32> digits{};
    std::size_t first = digits.size();
    auto rest = static_cast<quint64>(std::abs(units));
    for (int place = 0; rest > 0 || place <= decimals; ++place, rest /= 10) {
        if (place == decimals && place > 0)
            digits[--first] = mark;
        digits[--first] = static_cast<char>('0' + rest % 10);
    }
    if (units < 0)
        digits[--first] = '-';
    text.append(&digits[first], digits.size() - first);
}

} // namespace

CsvRowWriter::CsvRowWriter(const ExportColumns &columns, const ExportOptions &options)
    : m_options(options), m_layout(CsvLayout::forSeries(columns.series, options.layout)),
      m_hasDelays(options.layout == ExportLayout::PerInstant && options.average <= 0ms &&
                  m_layout.devices().size() > 1),
      m_text("\xEF\xBB\xBFtime")
{
    std::vector<bool> simulated(m_layout.devices().size());
    for (std::size_t i = 0; i < columns.series.size(); ++i) {
        const Series &one = columns.series[i];
        const CsvLayout::Column &column = m_layout.columns()[i];
        if (!columns.empty[i]) {
            m_text += options.separator + quoted(column.heading);
            ++m_valueCells;
        }
        m_conversions.push_back({one.scale() ? one.style.scale : std::nullopt, one.soundSignal(),
                                 one.decimals(), m_valueCells});
        simulated[column.device] = columns.simulatedDevices.contains(one.device);
    }
    for (std::size_t device = 0; m_hasDelays && device < simulated.size(); ++device)
        m_text += options.separator + quoted(m_layout.delayHeading(device));
    m_text += options.separator;
    m_text += "status";
    if (const QString mark = m_layout.simulatedCell(simulated);
        options.layout == ExportLayout::PerInstant && !mark.isEmpty()) {
        m_text += options.separator + quoted(CsvLayout::simulatedHeading.toString());
        m_rowEnd = options.separator + quoted(mark);
    }
    m_text += "\r\n";
    m_rowEnd += "\r\n";
}

inline Sample CsvRowWriter::shown(const ReadingCursor::Cell &cell) const
{
    const std::optional<LinearScale> &scale = m_conversions[cell.series].scale;
    const Sample sample = judged(cell.series, cell.sample);
    return scale && sample.good() ? Sample::of(scale->apply(sample.value)) : sample;
}

std::string CsvRowWriter::quoted(const QString &text) const
{
    return csvTextCell(text, m_options.separator).toStdString();
}

void CsvRowWriter::addTime(Timestamp time)
{
    const bool iso = m_options.timeForm == TimeForm::Iso;
    // The offset from UTC changes only on a whole minute.
    if (!m_minute.contains(time)) {
        const Timestamp start = std::chrono::floor<std::chrono::minutes>(time);
        m_minute = {start, start + 1min - 1ms};
        const int minutes = toLocalTime(start).offsetFromUtc() / 60;
        const QDateTime local = toLocalTime(start).toOffsetFromUtc(minutes * 60);
        m_minuteText = local.toString(Qt::ISODate).left(17).toStdString();
        m_minuteText[10] = iso ? 'T' : ' ';
        m_offsetText = QString::asprintf("%c%02d:%02d", minutes < 0 ? '-' : '+',
                                         std::abs(minutes) / 60, std::abs(minutes) % 60)
                           .toStdString();
    }
    // A spreadsheet reads fractions of a second only after its own decimal mark. And where no
    // semicolon suggests it, that mark is all that tells a reader that 4,495 is not thousands.
    const char mark = m_options.decimalComma && (!iso || m_options.separator != ';') ? ',' : '.';
    const bool quotes = mark == m_options.separator;
    const Milliseconds seconds = time - m_minute.from;
    m_text.append(quotes ? 1 : 0, '"');
    m_text += m_minuteText;
    if (seconds < 10s)
        m_text += '0';
    appendFixed(m_text, seconds.count(), 3, mark);
    if (iso)
        m_text += m_offsetText;
    m_text.append(quotes ? 1 : 0, '"');
}

void CsvRowWriter::addNumber(double value, int decimals)
{
    const char mark = m_options.decimalComma ? ',' : '.';
    if (mark == m_options.separator)
        m_text += '"';
    int places = decimals + (m_options.average > 0ms ? extraMeanDecimals : 0);
    if (decimals >= 0 && places < std::ssize(powersOfTen) &&
        std::abs(value * powersOfTen[places]) < 1e15) {
        qint64 units = std::llround(value * powersOfTen[places]);
        for (; places > decimals && units % 10 == 0; --places)
            units /= 10;
        appendFixed(m_text, units, places, mark);
    } else {
        m_text += formatNumber(value, std::abs(value) < 1e15 ? decimals : -1)
                      .toLatin1()
                      .replace('.', mark)
                      .toStdString();
    }
    if (mark == m_options.separator)
        m_text += '"';
}

void CsvRowWriter::addStatus(std::span<const ReadingCursor::Cell> cells)
{
    m_qualities.assign(m_conversions.size(), std::nullopt);
    for (const ReadingCursor::Cell &cell : cells)
        m_qualities[cell.series] = shown(cell).quality;
    if (m_qualities != m_statusQualities) {
        m_statusQualities = m_qualities;
        m_statusText = quoted(m_layout.status(m_qualities));
    }
    m_text += m_statusText;
}

void CsvRowWriter::addRow(Timestamp time, std::span<const ReadingCursor::Cell> cells,
                          std::span<const std::optional<Milliseconds>> delays)
{
    addTime(time);
    std::size_t separators = 0;
    bool hasGap = false;
    for (const ReadingCursor::Cell &cell : cells) {
        const Conversion &conversion = m_conversions[cell.series];
        for (; separators < conversion.cell; ++separators)
            m_text += m_options.separator;
        if (const Sample sample = shown(cell); sample.good())
            addNumber(sample.value, conversion.decimals);
        else
            hasGap = true;
    }
    m_text.append(m_valueCells + 1 - separators, m_options.separator);
    for (const std::optional<Milliseconds> &delay : delays) {
        if (delay)
            appendFixed(m_text, delay->count(), 0, '.');
        m_text += m_options.separator;
    }
    if (hasGap)
        addStatus(cells);
    m_text += m_rowEnd;
}

} // namespace lc
