#pragma once

#include "core/recording/csv_export.h"
#include "core/recording/csv_layout.h"
#include "core/recording/export_columns.h"
#include "core/recording/reading_cursor.h"

#include <span>
#include <string>

namespace lc {

/// Spells out the rows of an export. A day has 55 million cells, so it works on bytes.
class CsvRowWriter
{
public:
    /// Starts with the byte-order mark and the header.
    CsvRowWriter(const ExportColumns &columns, const ExportOptions &options);

    const CsvLayout &layout() const { return m_layout; }
    /// Whether a row holds several devices, and says for each how long after its time it was read.
    bool hasDelays() const { return m_hasDelays; }

    /// The cells are in the order of the series, with values before the user's scale.
    void addRow(Timestamp time, std::span<const ReadingCursor::Cell> cells,
                std::span<const std::optional<Milliseconds>> delays = {});

    /// As Series::judged().
    Sample judged(std::size_t column, Sample signal) const
    {
        return signal.within(m_conversions[column].sound);
    }

    /// What has been added since clear().
    const std::string &text() const { return m_text; }
    void clear() { m_text.clear(); }

private:
    /// What a series does to its values, worked out once.
    struct Conversion {
        std::optional<LinearScale> scale;
        std::optional<Range> sound;
        int decimals = 0;
        std::size_t cell = 0; ///< Its column; if it has none, the one before it. The time is 0.
    };

    Sample shown(const ReadingCursor::Cell &cell) const;
    std::string quoted(const QString &text) const;
    void addTime(Timestamp time);
    void addNumber(double value, int decimals);
    void addStatus(std::span<const ReadingCursor::Cell> cells);

    std::vector<Conversion> m_conversions;
    ExportOptions m_options;
    CsvLayout m_layout;
    bool m_hasDelays;
    std::size_t m_valueCells = 0;
    std::string m_rowEnd;
    std::string m_text;

    // Neighbouring rows mostly share these, and they are slow to make.
    TimeSpan m_minute{Timestamp::max(), Timestamp::min()};
    std::string m_minuteText;
    std::string m_offsetText;
    CsvLayout::Qualities m_qualities;
    CsvLayout::Qualities m_statusQualities;
    std::string m_statusText;
};

} // namespace lc
