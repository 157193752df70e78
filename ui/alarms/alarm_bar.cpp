#include "ui/alarms/alarm_bar.h"

#include "core/base/text.h"
#include "core/site/alarm_monitor.h"
#include "ui/widgets/icons.h"

#include <QAccessible>
#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QEvent>
#include <QLabel>
#include <QMenuBar>
#include <QPainter>
#include <QPushButton>
#include <QSettings>

#include <algorithm>

namespace lc {
namespace {

constexpr auto alarmSoundSetting = "alarms/sound";
constexpr qsizetype alarmsListed = 20;

QString alarmCountText(const std::vector<Alarm> &alarms)
{
    const auto standing = std::ranges::count_if(alarms, &Alarm::stands);
    QStringList parts;
    if (standing > 0)
        parts << (standing == 1 ? AlarmBar::tr("1 alarm")
                                : AlarmBar::tr("%1 alarms").arg(standing));
    if (const auto ended = std::ssize(alarms) - standing; ended > 0)
        parts << (ended == 1 ? AlarmBar::tr("1 past alarm")
                             : AlarmBar::tr("%1 past alarms").arg(ended));
    return parts.join(u", "_s);
}

} // namespace

AlarmBar::AlarmBar(AlarmMonitor &monitor, QWidget *parent)
    : QWidget(parent), m_monitor(monitor), m_count(new QLabel), m_sound(new QCheckBox(tr("Sound"))),
      m_acknowledge(new QPushButton(tr("Ac&knowledge")))
{
    m_count->setFont(valueFont(font()));
    m_sound->setObjectName(u"sound"_s);
    m_sound->setToolTip(tr("Beep until every alarm is acknowledged"));
    m_sound->setChecked(QSettings().value(alarmSoundSetting, true).toBool());
    m_acknowledge->setObjectName(u"acknowledge"_s);

    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(34, 1, 4, 1);
    row->setSpacing(12);
    row->addWidget(m_count);
    row->addStretch();
    row->addWidget(m_sound);
    row->addWidget(m_acknowledge);
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);

    m_beeper.setInterval(2s);
    connect(&m_beeper, &QTimer::timeout, this, &QApplication::beep);
    connect(m_sound, &QCheckBox::toggled, this, [this](bool on) {
        QSettings().setValue(alarmSoundSetting, on);
        refresh();
    });
    connect(m_acknowledge, &QPushButton::clicked, &monitor, &AlarmMonitor::acknowledgeAll);
    connect(&monitor, &AlarmMonitor::changed, this, &AlarmBar::refresh);
    refresh();
}

void AlarmBar::sitIn(QMenuBar *menus)
{
    setParent(menus);
    menus->setMinimumHeight(sizeHint().height());
    menus->installEventFilter(this);
    refresh();
}

bool AlarmBar::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::Show) {
        const auto *menus = static_cast<QMenuBar *>(watched);
        int left = 0;
        for (QAction *menu : menus->actions())
            left = std::max(left, menus->actionGeometry(menu).right() + 12);
        setGeometry(menus->rect().adjusted(left, 0, 0, 0));
    }
    return false;
}

void AlarmBar::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), toneBackground(m_tone));
    painter.fillRect(0, height() - 1, width(), 1, toneColour(m_tone));
    icon("bell", m_tone).paint(&painter, QRect(9, (height() - 18) / 2, 18, 18));
    const int left = m_count->geometry().right() + 14;
    const QRect room(left, 0, m_sound->x() - left - 12, height() - 1);
    painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                     fontMetrics().elidedText(m_text, Qt::ElideRight, room.width()));
}

void AlarmBar::refresh()
{
    const std::vector<Alarm> alarms = m_monitor.alarms();
    const bool urgent = m_monitor.needsAcknowledging();
    QStringList lines;
    for (const Alarm &alarm : alarms) {
        if (lines.size() == alarmsListed) {
            lines << u"…"_s;
            break;
        }
        lines << u"%1  %2 – %3"_s.arg(toLocalTime(alarm.since).toString(u"HH:mm:ss"), alarm.subject,
                                      alarm.fullText());
    }
    const QString before = std::exchange(m_text, lines.join(u"    |    "_s));
    m_count->setText(alarmCountText(alarms));
    const bool alarming = urgent && alarms.front().stands();
    m_tone = alarming ? Tone::Bad : Tone::Warning;
    setTone(m_count, m_tone);
    m_acknowledge->setEnabled(urgent);
    m_acknowledge->setText(urgent ? tr("Ac&knowledge") : tr("Acknowledged"));
    setToolTip(plainToolTip(lines.join(u'\n')));
    setAccessibleName(m_text);
    setVisible(!alarms.empty());
    update();

    if (urgent && m_text != before) {
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
    if (!urgent || !m_sound->isChecked()) {
        m_beeper.stop();
    } else if (!isSounding()) {
        QApplication::beep();
        m_beeper.start();
    }
}

} // namespace lc
