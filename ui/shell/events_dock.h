#pragma once

#include "core/base/event.h"

#include <QDockWidget>

namespace lc {

class Station;

/// The event log of the running site.
class EventsDock : public QDockWidget
{
    Q_OBJECT

public:
    explicit EventsDock(Station &station, QWidget *parent = nullptr);

signals:
    void eventActivated(const lc::Event &chosen);
};

} // namespace lc
