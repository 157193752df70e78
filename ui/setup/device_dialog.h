#pragma once

#include "core/site/site.h"
#include "ui/devices/device_ui.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace lc {

class Banner;
class LinePicker;
class LiveDevice;
class OptionsForm;
class Workspace;

/// Adds a device, or changes how one is reached. It writes nothing to the device.
class DeviceDialog : public QDialog
{
    Q_OBJECT

public:
    /// Adds a device, starting from what is known of it.
    DeviceDialog(Workspace &workspace, const std::optional<DeviceConfig> &known, QWidget *parent);
    /// Edits this device.
    DeviceDialog(Workspace &workspace, LiveDevice &device, QWidget *parent);

    void accept() override;

signals:
    void added(lc::LiveDevice *device);

private:
    QFormLayout *buildUsual();
    QFormLayout *buildAdvanced();
    const DeviceType &chosenType() const;
    void dropErrorOnEdit();
    void chooseType();
    void showConfig(const DeviceConfig &config);
    void showRelevantRows();
    Result<DeviceConfig> editedConfig() const;
    std::optional<DeviceReach> reach() const;
    Status commit();

    Workspace &m_workspace;
    LiveDevice *m_device = nullptr;
    std::vector<DeviceType> m_types;
    QFormLayout *m_usual = nullptr;
    QFormLayout *m_advanced = nullptr;
    OptionsForm *m_options = nullptr;
    QComboBox *m_type;
    QLabel *m_hint;
    LinePicker *m_line;
    QComboBox *m_protocol;
    QCheckBox *m_checksum;
    QComboBox *m_baud;
    QLineEdit *m_address;
    QCheckBox *m_passive;
    QLineEdit *m_name;
    QSpinBox *m_interval;
    QComboBox *m_framing;
    QSpinBox *m_timeout;
    QSpinBox *m_retries;
    QSpinBox *m_gap;
    QComboBox *m_echo;
    QSpinBox *m_maxRegisters;
    Banner *m_banner;
};

} // namespace lc
