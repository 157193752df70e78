#include "core/models/event_model.h"

#include "core/base/text.h"

#include <algorithm>

namespace lc {

std::vector<Event> inTimeOrder(const std::vector<Event> &events)
{
    // A log is in order already, or nearly, so each insertion is at the end.
    std::vector<Event> ordered;
    ordered.reserve(events.size());
    for (const Event &event : events)
        ordered.insert(std::ranges::upper_bound(ordered, event.time, {}, &Event::time), event);
    return ordered;
}

void EventModel::setEvents(const std::vector<Event> &events)
{
    const std::vector<Event> ordered = inTimeOrder(events);
    beginResetModel();
    m_events.assign(ordered.rbegin(), ordered.rend());
    endResetModel();
}

void EventModel::addEvent(const Event &added)
{
    const auto place = std::ranges::lower_bound(m_events, added.time, std::greater(), &Event::time);
    const auto row = static_cast<int>(place - m_events.begin());
    beginInsertRows({}, row, row);
    m_events.insert(place, added);
    endInsertRows();
    if (m_events.size() > liveLimit) {
        beginRemoveRows({}, rowCount() - 1, rowCount() - 1);
        m_events.pop_back();
        endRemoveRows();
    }
}

void EventModel::setSources(const std::vector<Source> &sources)
{
    // Names are only added, since a device that was removed is still in the log.
    for (const Source &source : sources) {
        m_names[source.id].name = source.name;
        for (const Series &one : source.series)
            m_names[source.id].points[one.point.id] = one.name();
    }
    if (!m_events.empty())
        emit dataChanged(index(0, SubjectColumn), index(rowCount() - 1, SubjectColumn));
}

int EventModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_events.size());
}

int EventModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant EventModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || role != Qt::DisplayRole)
        return {};
    const Event &entry = eventAt(index.row());
    switch (index.column()) {
    case TimeColumn:
        return toLocalTime(entry.time).toString(u"yyyy-MM-dd HH:mm:ss");
    case KindColumn:
        return eventKindText(entry.kind);
    case SubjectColumn:
        return subjectOf(entry);
    default:
        return entry.text;
    }
}

QVariant EventModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Time"), tr("Event"), tr("Where"), tr("Details")}.value(section);
}

QString EventModel::subjectOf(const Event &entry) const
{
    QString device = entry.device;
    QString point = entry.point;
    if (const auto names = m_names.find(device); names != m_names.end()) {
        device = names->second.name;
        if (const auto name = names->second.points.find(point); name != names->second.points.end())
            point = name->second;
    }
    return point.isEmpty() ? device : u"%1 · %2"_s.arg(device, point);
}

} // namespace lc
