#include "core/models/line_quality_model.h"

#include "core/models/traffic_model.h"
#include "core/site/station.h"

namespace lc {

LineQualityModel::LineQualityModel(const Station &station, QObject *parent)
    : QAbstractTableModel(parent), m_station(station)
{
    refresh();
}

void LineQualityModel::refresh()
{
    QList<QStringList> rows;
    for (const LiveDevice *device : m_station.devices()) {
        const LineQuality quality = device->lineQuality();
        const bool timed = quality.timedReplies > 0;
        rows << QStringList{device->config().name,
                            QString::number(quality.requests),
                            QString::number(quality.replies),
                            QString::number(quality.timeouts),
                            QString::number(quality.badFrames),
                            timed ? responseText(quality.meanResponse()) : QString(),
                            timed ? responseText(quality.slowestResponse) : QString()};
    }
    if (rows.size() != m_rows.size()) {
        beginResetModel();
        m_rows = rows;
        endResetModel();
    } else if (rows != m_rows) {
        m_rows = rows;
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

int LineQualityModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int LineQualityModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant LineQualityModel::data(const QModelIndex &index, int role) const
{
    if (index.isValid() && role == Qt::DisplayRole)
        return m_rows.at(index.row()).at(index.column());
    if (index.isValid() && role == Qt::TextAlignmentRole && index.column() != Device)
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    return {};
}

QVariant LineQualityModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
        return ((section == Device ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter).toInt();
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Device"),     tr("Requests"),      tr("Replies"),         tr("Timeouts"),
                       tr("Bad frames"), tr("Mean response"), tr("Slowest response")}
        .value(section);
}

} // namespace lc
