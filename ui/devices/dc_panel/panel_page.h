#pragma once

#include "ui/devices/dc_panel/lamp_changes.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace lc {
class Banner;
class LiveDevice;
} // namespace lc

namespace lc::dc_panel {

class Tile;

/// The panel's meters and lamps, a timed list of the lamps' changes, and its controls.
class PanelPage : public QWidget
{
    Q_OBJECT

public:
    /// Older changes leave the list; the recording keeps them.
    static constexpr int maxChanges = 500;

    explicit PanelPage(LiveDevice &device, QWidget *parent = nullptr);

private:
    QLayout *makeMeters();
    QLayout *makeLamps();
    Tile *tileFor(std::size_t index);
    void showReading();
    void showRemarks();
    void noteChanges(const Reading &reading);
    void listEarlierChanges();
    void addChange(const LampChange &change);

    LiveDevice &m_device;
    std::vector<Tile *> m_tiles; ///< One for each point.
    std::vector<LampWatch> m_watches;
    QTableWidget *m_changes;
    Banner *m_problem;
    QLabel *m_notice;
};

} // namespace lc::dc_panel
