#pragma once

#include "core/csv/csv_reader.h"
#include "core/site/channel_row.h"

#include <QLocale>
#include <QPoint>
#include <QRect>

#include <memory>

namespace lc {

using PointSetups = QMap<QString, PointSetup>;

/// A spreadsheet of names, scales and limits. See docs/site-files.md.
CsvFormat channelListFormat();

/// A device's names, scales and limits as a grid of cells, with x for the column and y for the
/// point. A copy is cheap. A call that fails changes nothing; a bad cell is no failure, but is
/// kept with its fault.
class ChannelList
{
public:
    /// The locale is that of the user's spreadsheet.
    ChannelList(std::vector<Point> points, PointSetups setups, const QLocale &locale = {});

    int rowCount() const { return static_cast<int>(m_rows.size()); }
    const channel::Row &row(int index) const { return *m_rows.at(index); }
    bool sameCells(const ChannelList &other) const;
    /// The cells that have a fault, from the top.
    std::vector<QPoint> faults() const;
    /// The error is the first fault.
    Result<PointSetups> setups() const;

    void type(QPoint cell, const QString &text);
    void clear(const QRect &cells);
    enum class Fill { Copy, CountUp };
    /// From the top row of the cells to the others; into a single row, from the one above it.
    Status fillDown(QRect cells, Fill fill);

    /// As a spreadsheet takes them from the clipboard.
    QString copy(const QRect &cells) const;
    /// A block goes to the top left of the selection, and is repeated if it fills that evenly. Text
    /// with a header, or pasted into the channel column, is read as a list.
    Status paste(const QString &text, const QRect &selection);

    /// Columns that the table lacks stay as they were.
    Status read(CsvReader &reader);
    /// Every point with all the columns, to be filled in and read back.
    QByteArray csv() const;

private:
    void give(int index, const channel::Given &cells);
    channel::Cell cellAt(QPoint cell) const;
    Status pasteBlock(const std::vector<QStringList> &block, QRect target);

    std::shared_ptr<const std::vector<Point>> m_points;
    PointSetups m_before;
    QString m_decimalMark;
    std::vector<std::shared_ptr<const channel::Row>> m_rows;
};

} // namespace lc
