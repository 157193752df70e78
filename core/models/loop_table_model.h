#pragma once

#include "core/loopcheck/loop_verdict.h"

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
    enum class Mark { None, Asked, Good, Bad, Unfinished, Aside, Commented };
    Q_ENUM(Mark)

    using QAbstractTableModel::QAbstractTableModel;

    /// A channel that the user has not ticked or unticked is ticked while it is due.
    void setDevice(const DeviceRecord &record, const DeviceVerdict &judged,
                   const std::vector<Series> &series);
    void setSettings(const LoopSettings &settings);
    /// One column with the largest error takes the place of those of the points.
    void setCompact(bool compact);
    /// Marks the point that is asked for. The ticks are locked until `pointId` is empty again.
    void setAsked(const QString &pointId, std::size_t point);
    void tickAll(bool ticked);

    /// Indexes among the device's series.
    std::vector<std::size_t> ticked() const;
    /// Nothing if the device no longer has the point.
    std::optional<std::size_t> seriesIndex(int row) const { return m_rows.at(row).index; }
    const ChannelVerdict &channelAt(int row) const { return m_rows.at(row).verdict; }
    /// -1 if there is none.
    int rowOf(const QString &pointId) const;
    int pointCount() const { return static_cast<int>(m_settings.points.size()); }
    int asFoundColumn() const { return columnCount() - 2; }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

signals:
    /// The user's choices, by point id.
    void ticksChosen(const QMap<QString, bool> &ticks);

private:
    struct Row {
        std::optional<std::size_t> index;
        Series series;
        bool ticked = false;
        ChannelVerdict verdict;
        std::optional<LoopRun> newest; ///< Of those that count, whether it decides or not.
    };
    struct Cell {
        QString text;
        QString detail;
        Mark mark = Mark::None;
    };

    const LoopRun *shownRun(const Row &row) const;
    QString errorHeading(int section) const;
    Cell cellAt(const Row &row, int column) const;
    Cell verdictCell(const Row &row, bool asFound) const;
    Cell pointCell(const Row &row, std::size_t point) const;
    Cell worstCell(const Row &row) const;
    Cell stepCell(const LoopRun &run, std::size_t step) const;
    void announce();

    std::vector<Row> m_rows;
    std::optional<QString> m_unit; ///< If all loops have the same.
    LoopSettings m_settings;
    bool m_compact = false;
    QString m_askedId;
    std::size_t m_askedPoint = 0;
};

} // namespace lc
