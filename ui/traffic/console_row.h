#pragma once

#include "core/bus/typed_request.h"
#include "core/site/site.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace lc {

class Banner;
class LiveDevice;
class Station;

/// Sends one typed request with a device's line settings. It asks before any that writes.
class ConsoleRow : public QWidget
{
    Q_OBJECT

public:
    ConsoleRow(Station &station, Banner &answer, QWidget *parent = nullptr);

    void chooseDevice(const LiveDevice &device);

private:
    void listDevices();
    void showExample();
    void check();
    void send(const DeviceConfig &device, const TypedRequest &request);

    Station &m_station;
    Banner &m_answer;
    QComboBox *m_device;
    QLineEdit *m_text;
    QPushButton *m_send;
};

} // namespace lc
