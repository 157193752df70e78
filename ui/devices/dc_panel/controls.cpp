#include "ui/devices/dc_panel/controls.h"

#include "core/base/text.h"
#include "core/devices/dc_panel/panel_driver.h"
#include "core/site/live_device.h"
#include "ui/settings/apply_dialog.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace lc::dc_panel {

ControlLock::ControlLock(LiveDevice &device, QWidget *parent) : QWidget(parent)
{
    auto *box = new QCheckBox(tr("&Enable controls"));
    box->setObjectName(u"enable-controls"_s);
    QLabel *hint = hintLabel({});
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(box);
    row->addSpacing(8);
    row->addWidget(hint, 1);

    const auto follow = [&device, box, hint] {
        const bool enabled = device.controlsEnabled();
        box->setChecked(enabled);
        box->setIcon(enabled ? toneIcon(Tone::Warning) : icon("lock"));
        hint->setText(enabled ? tr("Each change acts on the live battery bank once you confirm it.")
                              : tr("Locked: they act on a live battery bank, and rest on a "
                                   "damaged manual."));
        setTone(hint, enabled ? Tone::Warning : Tone::Neutral);
    };
    connect(box, &QCheckBox::clicked, &device, &LiveDevice::setControlsEnabled);
    connect(&device, &LiveDevice::parameterValuesChanged, this, follow);
    follow();
}

Controls::Controls(LiveDevice &device, QWidget *parent) : QWidget(parent), m_device(device)
{
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(18);
    grid->setVerticalSpacing(3);
    int column = 0;
    for (const Parameter &parameter : device.configurable().parameters({})) {
        const bool charge = parameter.name == chargeName;
        grid->addWidget(new QLabel(parameter.description), 0, column);
        grid->addWidget(charge ? makeChargeButtons()
                               : makeSetPoint(parameter.name, parameter.description),
                        1, column++);
    }
    grid->setColumnStretch(column, 1);

    const auto follow = [this] { setEnabled(m_device.controlsEnabled()); };
    connect(&device, &LiveDevice::parameterValuesChanged, this, follow);
    follow();
}

QWidget *Controls::makeChargeButtons()
{
    auto *holder = new QWidget;
    auto *row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    for (const QStringView mode : {boostWord, floatWord}) {
        auto *button = new QPushButton(mode == boostWord ? tr("Boost…") : tr("Float…"));
        button->setObjectName(mode.toString());
        connect(button, &QPushButton::clicked, this,
                [this, mode] { change({chargeName.toString(), mode.toString()}); });
        row->addWidget(button);
    }
    return holder;
}

QWidget *Controls::makeSetPoint(const QString &name, const QString &description)
{
    // It starts empty: the panel cannot tell its set points, and no guess should be one click away.
    auto *volts = new QLineEdit;
    volts->setObjectName(name);
    volts->setAccessibleName(description);
    volts->setPlaceholderText(tr("volts"));
    volts->setMaximumWidth(80);
    auto *send = new QPushButton(tr("Set…"));
    send->setAccessibleName(tr("Set: %1").arg(description));
    send->setEnabled(false);
    connect(volts, &QLineEdit::textChanged, send,
            [send](const QString &text) { send->setEnabled(!text.trimmed().isEmpty()); });
    connect(volts, &QLineEdit::returnPressed, send, &QPushButton::click);
    connect(send, &QPushButton::clicked, this,
            [this, name, volts] { change({name, volts->text()}); });

    auto *holder = new QWidget;
    auto *row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    row->addWidget(volts);
    row->addWidget(send);
    return holder;
}

void Controls::change(const Edit &edit)
{
    ApplyDialog::change(m_device, {edit}, this);
}

} // namespace lc::dc_panel
