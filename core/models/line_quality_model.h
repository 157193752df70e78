#pragma once

#include <QAbstractTableModel>

namespace lc {

class Station;

/// Each device's counts of requests, timeouts and bad frames, and its response times.
class LineQualityModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Device, Requests, Replies, Timeouts, BadFrames, Mean, Slowest, ColumnCount };

    explicit LineQualityModel(const Station &station, QObject *parent = nullptr);

    void refresh();

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const Station &m_station;
    QList<QStringList> m_rows;
};

} // namespace lc
