#pragma once

#include "core/models/event_model.h"

#include <QTreeView>

namespace lc {

/// An event log on the screen.
class EventList : public QTreeView
{
    Q_OBJECT

public:
    explicit EventList(QWidget *parent = nullptr);

    EventModel *events() const { return m_events; }

signals:
    /// The user clicked an event or pressed Enter on it, and wants to see that moment.
    void eventActivated(const lc::Event &chosen);

private:
    EventModel *m_events;
};

} // namespace lc
