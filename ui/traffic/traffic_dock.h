#pragma once

#include <QDockWidget>

namespace lc {

class ConsoleRow;
class Station;

/// The frames, the quality of each device's line, and the console.
class TrafficDock : public QDockWidget
{
    Q_OBJECT

public:
    explicit TrafficDock(Station &station, QWidget *parent = nullptr);

    ConsoleRow *console() const { return m_console; }

private:
    ConsoleRow *m_console;
};

} // namespace lc
