#include "ui/devices/nhr1340/control_strip.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/site/live_device.h"
#include "ui/settings/apply_dialog.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/wrap_layout.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QTimer>

namespace lc::nhr1340 {

ControlStrip::ControlStrip(LiveDevice &device, QWidget *parent)
    : QWidget(parent), m_device(device), m_staleCheck(new QTimer(this)), m_switch(new QPushButton)
{
    constexpr double large = 1.6;
    constexpr double small = 1.1;
    auto *row = new WrapLayout(this);
    row->setContentsMargins(12, 5, 12, 5);
    m_group = row->addGroup();
    m_pv = addReadout("pv", u"PV"_s, large, u"-000.0 °C"_s);
    m_group = row->addGroup();
    m_sv = addReadout("sv", u"SV"_s, large, u"000.0 °C"_s);
    m_newSv = addField(u"SV"_s, tr("New SV"));
    m_group = row->addGroup();
    m_output = addReadout("output", tr("Output"), large, u"000.0 %"_s);
    m_newOutput = addField(u"output"_s, tr("New %"));
    m_newOutput->setAccessibleName(tr("New output"));
    m_group = row->addGroup();
    m_mode = addReadout("mode", tr("Mode"), small, tr("Automatic"));
    m_group->addWidget(m_switch);
    m_group = row->addGroup();
    m_group->setSpacing(16);
    m_alarm1 = addReadout("alarm1", tr("Alarm 1"), small, Tr::tr("Alarm"));
    m_alarm2 = addReadout("alarm2", tr("Alarm 2"), small, Tr::tr("Alarm"));
    m_input = addReadout("input", tr("Input"), small, tr("Out of range"));

    m_switch->setObjectName(u"switch"_s);
    connect(m_switch, &QPushButton::clicked, this, &ControlStrip::switchMode);
    connect(&device, &LiveDevice::readingArrived, this, &ControlStrip::refresh);
    connect(&device, &LiveDevice::stateChanged, this, &ControlStrip::refresh);
    connect(&device, &LiveDevice::configChanged, this, &ControlStrip::refresh);
    m_staleCheck->callOnTimeout(this, &ControlStrip::refresh);
    refresh();
}

void ControlStrip::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(lineColour(palette()));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
}

ControlStrip::Readout ControlStrip::addReadout(const char *key, const QString &name, double scale,
                                               const QString &widest)
{
    const Readout readout{name, new QLabel(name), new QLabel};
    setTone(readout.caption, Tone::Neutral);
    readout.value->setObjectName(QLatin1String(key));
    readout.value->setFont(valueFont(font(), scale));
    readout.value->setMinimumSize(readout.value->fontMetrics().horizontalAdvance(widest) + 4,
                                  QFontMetrics(valueFont(font(), 1.6)).height());
    auto *column = new QVBoxLayout;
    column->setSpacing(0);
    column->addWidget(readout.caption);
    column->addWidget(readout.value);
    m_group->addLayout(column);
    return readout;
}

QLineEdit *ControlStrip::addField(const QString &symbol, const QString &prompt)
{
    auto *field = new QLineEdit;
    field->setObjectName(u"new-"_s + symbol);
    field->setPlaceholderText(prompt);
    field->setAccessibleName(prompt);
    field->setFixedWidth(fontMetrics().horizontalAdvance(u"-0000.0"_s) + 40);
    QAction *set = field->addAction(icon("check"), QLineEdit::TrailingPosition);
    set->setText(tr("Preview the change (Enter)"));
    set->setVisible(false);
    connect(field, &QLineEdit::textChanged, set,
            [set](const QString &text) { set->setVisible(!text.trimmed().isEmpty()); });
    connect(field, &QLineEdit::returnPressed, set, &QAction::trigger);
    connect(set, &QAction::triggered, this, [this, field, symbol] {
        if (field->text().trimmed().isEmpty())
            return;
        const ApplyDialog *dialog = ApplyDialog::change(m_device, {{symbol, field->text()}}, this);
        connect(dialog, &ApplyDialog::applied, field, [field](const ChangeReport &report) {
            if (report.succeeded())
                field->clear();
        });
    });
    m_group->addWidget(field);
    return field;
}

void ControlStrip::switchMode()
{
    const bool manual = stateOf(m_device.status()).value_or(ControllerState()).manual;
    ApplyDialog::change(m_device, {{u"manual"_s, manual ? u"0"_s : u"1"_s}}, this);
}

void ControlStrip::refresh()
{
    // After a failed poll, the status is still that of the last good one.
    const bool live = m_device.state() == DeviceState::Live;
    const std::optional<ControllerState> state = stateOf(m_device.status());
    const bool known = live && state.has_value();
    const bool manual = known && state->manual;
    showNumber(m_pv, Pv);
    showNumber(m_sv, Sv);
    showNumber(m_output, Output);
    showAlarm(m_alarm1, Alarm1);
    showAlarm(m_alarm2, Alarm2);
    if (manual)
        showText(m_mode, tr("Manual"), Tone::Warning);
    else
        showText(m_mode, known ? tr("Automatic") : QString());
    showText(m_input, known ? inputStateText(state->input) : QString(),
             sampleOf(Pv).good() ? std::nullopt : std::optional(Tone::Bad));

    m_switch->setText(manual ? tr("To automatic…") : tr("To manual…"));
    m_switch->setEnabled(known);
    // One lost poll must not take the field from under the typing.
    m_newSv->setEnabled(!m_device.config().passive && (live || m_newSv->hasFocus()));
    m_newOutput->setEnabled(manual || (!live && m_newOutput->hasFocus()));
    m_newOutput->setToolTip(manual ? QString() : tr("The output is set in manual only."));
    if (live)
        m_staleCheck->start(1s);
    else
        m_staleCheck->stop();
}

Sample ControlStrip::sampleOf(PointIndex point) const
{
    const Samples &samples = m_device.lastReading().samples;
    return point < samples.size() ? samples[point] : Sample();
}

void ControlStrip::showNumber(const Readout &readout, PointIndex point)
{
    const Sample sample = sampleOf(point);
    const Point &described = m_device.source().series.at(point).point;
    const QString text = formatNumber(sample.value, described.decimals) + u' ' + described.unit;
    showText(readout, sample.good() ? text.trimmed() : QString());
    readout.value->setToolTip(sample.good() ? QString() : qualityText(sample.quality));
}

void ControlStrip::showAlarm(const Readout &readout, PointIndex point)
{
    const Sample sample = sampleOf(point);
    if (sample.good() && sample.value != 0)
        showText(readout, Tr::tr("Alarm"), Tone::Bad);
    else
        showText(readout, sample.good() ? tr("OK") : QString());
}

void ControlStrip::showText(const Readout &readout, const QString &text, std::optional<Tone> tone)
{
    const bool stale = !text.isEmpty() && m_device.isStale();
    if (stale || text.isEmpty())
        tone = Tone::Neutral;
    readout.caption->setText(stale ? tr("%1 (stale)").arg(readout.name) : readout.name);
    readout.value->setText(text.isEmpty() ? u"—"_s : text);
    readout.value->setAccessibleName(u"%1: %2"_s.arg(readout.caption->text(), text));
    QPalette colours;
    if (tone)
        colours.setColor(QPalette::WindowText, toneColour(*tone));
    readout.value->setPalette(colours);
}

} // namespace lc::nhr1340
