#pragma once

#include <QWidget>

namespace lc {
class LiveDevice;
struct Edit;
} // namespace lc

namespace lc::dc_panel {

/// Enables the charger's controls until the program ends or the device is set up anew.
class ControlLock : public QWidget
{
    Q_OBJECT

public:
    explicit ControlLock(LiveDevice &device, QWidget *parent = nullptr);
};

/// The charge mode and the three set points. Each goes through the preview of changes.
class Controls : public QWidget
{
    Q_OBJECT

public:
    explicit Controls(LiveDevice &device, QWidget *parent = nullptr);

private:
    QWidget *makeChargeButtons();
    QWidget *makeSetPoint(const QString &name, const QString &description);
    void change(const Edit &edit);

    LiveDevice &m_device;
};

} // namespace lc::dc_panel
