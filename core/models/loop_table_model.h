#pragma once

#include "core/loopcheck/loop_plan.h"

#include <QAbstractTableModel>

namespace lc {

/// One row for each analog channel of a device: a tick, its span, the error at each point of its
/// latest run, and its verdicts as found and as left.
class LoopTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { ChannelColumn, SpanColumn, FirstPointColumn };
    enum Role { MarkRole = Qt::UserRole };
    enum class Mark { None, Asked, Good, Bad, Unfinished };
    Q_ENUM(Mark)

    using QAbstractTableModel::QAbstractTableModel;

    /// Channels that are new, or whose span has become known, are ticked unless they have a
    /// verdict.
    void setSeries(const std::vector<Series> &series, const LoopResults &results);
    void setSettings(const LoopSettings &settings);
    /// A channel that has run its course is unticked, so that the next start goes on from there.
    void setResult(const ChannelResult &result);
    /// Marks the point that is asked for. The ticks are locked until `pointId` is empty again.
    void setAsked(const QString &pointId, std::size_t point);
    void tickAll(bool ticked);

    /// Indexes among the device's series.
    std::vector<std::size_t> ticked() const;
    std::size_t seriesIndex(int row) const { return m_rows.at(row).index; }
    const std::optional<ChannelResult> &resultAt(int row) const { return m_rows.at(row).result; }
    /// -1 if there is none.
    int rowOf(const QString &pointId) const;
    int asFoundColumn() const { return columnCount() - 2; }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    struct Row {
        std::size_t index = 0;
        Series series;
        bool ticked = false;
        std::optional<ChannelResult> result;
    };
    struct Cell {
        QString text;
        QString detail;
        Mark mark = Mark::None;
    };

    Cell cellAt(const Row &row, int column) const;
    Cell pointCell(const Row &row, std::size_t point) const;
    void announce();

    std::vector<Row> m_rows;
    LoopSettings m_settings;
    QString m_askedId;
    std::size_t m_askedPoint = 0;
};

} // namespace lc
