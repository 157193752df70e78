#pragma once

#include "core/base/event.h"
#include "core/base/series.h"

#include <QAbstractTableModel>

#include <deque>
#include <map>
#include <vector>

namespace lc {

/// Oldest first; events of the same moment keep their order.
std::vector<Event> inTimeOrder(const std::vector<Event> &events);

/// An event log, newest first.
class EventModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { TimeColumn, KindColumn, SubjectColumn, TextColumn, ColumnCount };

    /// addEvent() lets the oldest go beyond this many; the recording keeps them all.
    static constexpr std::size_t liveLimit = 20'000;

    using QAbstractTableModel::QAbstractTableModel;

    void setEvents(const std::vector<Event> &events);
    void addEvent(const Event &added);
    /// Gives devices and points their names in place of their ids.
    void setSources(const std::vector<Source> &sources);
    const Event &eventAt(int row) const { return m_events.at(row); }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString subjectOf(const Event &entry) const;

    struct DeviceNames {
        QString name;
        std::map<QString, QString> points;
    };
    std::deque<Event> m_events;
    std::map<QString, DeviceNames> m_names;
};

} // namespace lc
