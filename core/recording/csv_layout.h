#pragma once

#include "core/base/reading.h"
#include "core/base/series.h"
#include "core/recording/csv_export.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace lc {

/// The columns between `time` and `status` of an exported table, and the wording of its status
/// cells. Export and import both take them from here.
class CsvLayout
{
public:
    struct Column {
        std::size_t device = 0;
        QString name;
        QString unit;
        QString heading; ///< Such as "Pump 1 / ch0 (mA)"; no two are the same.
        QString label;   ///< What a status cell calls it.
    };
    /// For each column Good, or why it is empty; nothing if the row is not about it.
    using Qualities = std::vector<std::optional<Quality>>;

    /// One for each series, in the same order.
    static CsvLayout forSeries(const std::vector<Series> &series, ExportLayout form);
    static CsvLayout fromHeadings(const QStringList &headings);

    const std::vector<Column> &columns() const { return m_columns; }
    /// A table of one device does not name it.
    const QStringList &devices() const { return m_devices; }

    /// Of the column that says how long after a row's time the device was read.
    QString delayHeading(std::size_t device) const;

    static constexpr QStringView simulatedHeading = u"simulated";
    /// "yes" if every device is simulated, and otherwise the names of those that are.
    QString simulatedCell(const std::vector<bool> &simulated) const;
    bool isSimulated(std::size_t device, const QString &cell) const;

    /// Such as "timeout", "Pump 1: timeout" or "ch2, ch3: disabled; ch7: out of range".
    QString status(const Qualities &qualities) const;
    /// Gives only the columns that the text names, and none if it is not in our words.
    /// It may also name points that have no column.
    Qualities parseStatus(const QString &text) const;

private:
    void chooseLabels();
    QString deviceStatus(std::size_t device, const Qualities &qualities) const;
    qsizetype takeSubject(QStringView text, std::vector<std::size_t> &named) const;

    std::vector<Column> m_columns;
    QStringList m_devices;
};

} // namespace lc
