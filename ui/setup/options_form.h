#pragma once

#include "core/devices/device_type.h"
#include "ui/devices/device_ui.h"

#include <QObject>

class QFormLayout;

namespace lc {

/// Puts the options of a device type into two forms, and keeps their values.
class OptionsForm : public QObject
{
    Q_OBJECT

public:
    /// The rows go at the end of each form, in place of those of the type before.
    OptionsForm(QFormLayout *usual, QFormLayout *advanced, QWidget *dialog);

    void show(const DeviceType &type, const DeviceOptions &options);
    const DeviceOptions &options() const { return m_options; }
    void focusFirst() const;
    /// For an editor that shows live values.
    void setReach(const std::function<std::optional<DeviceReach>()> &reach) { m_reach = reach; }
    /// Shows or hides the options that only a passive device has.
    void setPassive(bool passive);

signals:
    void edited();

private:
    QWidget *makeField(const DeviceType &type, const DeviceOption &option);
    QWidget *makeTableField(const DeviceType &type, const DeviceOption &option);
    void set(const QString &key, const QString &value);

    QFormLayout *m_usual;
    QFormLayout *m_advanced;
    QWidget *m_dialog;
    std::vector<std::pair<QFormLayout *, QWidget *>> m_rows;
    std::vector<QWidget *> m_passiveFields;
    DeviceOptions m_options;
    std::function<std::optional<DeviceReach>()> m_reach = [] { return std::nullopt; };
};

} // namespace lc
