#pragma once

#include "ui/widgets/theme.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLabel;
class QMenuBar;
class QPushButton;

namespace lc {

class AlarmMonitor;

/// One row that names the alarms that stand or wait to be acknowledged. It hides
/// while there are none, and keeps its room, so that nothing moves when an alarm comes or goes.
class AlarmBar : public QWidget
{
    Q_OBJECT

public:
    explicit AlarmBar(AlarmMonitor &monitor, QWidget *parent = nullptr);

    /// Takes the room beside the menus, where it costs the page almost none.
    void sitIn(QMenuBar *menus);

    /// In full, however much of it fits.
    QString text() const { return m_text; }
    bool isSounding() const { return m_beeper.isActive(); }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();

    AlarmMonitor &m_monitor;
    QLabel *m_count;
    QCheckBox *m_sound;
    QPushButton *m_acknowledge;
    QString m_text;
    Tone m_tone = Tone::Warning;
    QTimer m_beeper;
};

} // namespace lc
