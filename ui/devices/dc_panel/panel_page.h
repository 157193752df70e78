#pragma once

#include "core/base/reading.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace lc {
class LiveDevice;
}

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
    void noteChanges(const Reading &reading);
    void addChange(Timestamp time, std::size_t index, bool on, const QString &remark);

    struct Known {
        std::optional<bool> on;
        bool gapSince = false;
    };

    LiveDevice &m_device;
    std::vector<Tile *> m_tiles; ///< One for each point.
    std::vector<Known> m_known;
    QTableWidget *m_changes;
    QLabel *m_raw;
};

} // namespace lc::dc_panel
