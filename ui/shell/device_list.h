#pragma once

#include <QListWidget>

namespace lc {

class LiveDevice;
class Station;

/// The site's devices, each with its state in a word and a colour, under an entry for them all.
class DeviceList : public QListWidget
{
    Q_OBJECT

public:
    explicit DeviceList(Station &station, QWidget *parent = nullptr);

    /// Null for "All devices", or if nothing is chosen.
    LiveDevice *currentDevice() const;
    void choose(const LiveDevice *device);

    QSize sizeHint() const override;

private:
    void add(LiveDevice *device);
    void remove(const LiveDevice *device);
    QListWidgetItem *itemOf(const LiveDevice *device) const;
    void showDevice(const LiveDevice *device);
    void showOverview();

    Station &m_station;
    QListWidgetItem *m_all;
};

} // namespace lc
