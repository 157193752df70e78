#pragma once

#include "core/devices/nhr1340/live_values.h"
#include "ui/widgets/theme.h"

#include <QWidget>

class QBoxLayout;
class QLineEdit;
class QTimer;

namespace lc {
class LiveDevice;
} // namespace lc

namespace lc::nhr1340 {

/// The controller's front panel, above the trend. Each change goes through the preview.
class ControlStrip : public QWidget
{
    Q_OBJECT

public:
    explicit ControlStrip(LiveDevice &device, QWidget *parent = nullptr);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    /// A caption over a value.
    struct Readout {
        QString name;
        QLabel *caption = nullptr;
        QLabel *value = nullptr;
    };

    Readout addReadout(const char *key, const QString &name, double scale, const QString &widest);
    QLineEdit *addField(const QString &symbol, const QString &prompt);
    void switchMode();
    void refresh();
    Sample sampleOf(PointIndex point) const;
    void showNumber(const Readout &readout, PointIndex point);
    void showAlarm(const Readout &readout, PointIndex point);
    void showText(const Readout &readout, const QString &text, std::optional<Tone> tone = {});

    LiveDevice &m_device;
    QBoxLayout *m_group = nullptr; ///< Where the next readout or field goes.
    QTimer *m_staleCheck;
    Readout m_pv;
    Readout m_sv;
    Readout m_output;
    Readout m_mode;
    Readout m_alarm1;
    Readout m_alarm2;
    Readout m_input;
    QLineEdit *m_newSv = nullptr;
    QLineEdit *m_newOutput = nullptr;
    QPushButton *m_switch;
};

} // namespace lc::nhr1340
