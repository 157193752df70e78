#include "ui/devices/dam6160/proof_step.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/devices/dam6160/commissioning.h"
#include "core/devices/dam6160/parameters.h"
#include "ui/devices/dam6160/module_job.h"
#include "ui/widgets/banner.h"

#include <QGridLayout>
#include <QLabel>

namespace lc::dam6160 {

ProofStep::ProofStep(ModuleJob &job)
    : WiringStep(job, TerminalDrawing::Mode::LinkRemoved,
                 {tr("Take the link out, with the power on. The module restarts by itself."),
                  tr("RUN blinks once a second, as in the picture."),
                  tr("Loopcheck reads the module with its new settings, and adds it to the site.")})
{
    setTitle(tr("Remove the link"));
    constexpr int rows = 3;
    auto *grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    for (int channel = 0; channel < channelCount; ++channel) {
        QLabel *value = m_values.emplace_back(new QLabel);
        value->setObjectName(u"value%1"_s.arg(channel));
        value->setTextFormat(Qt::PlainText);
        value->setFont(valueFont(font()));
        grid->addWidget(value, channel % rows, channel / rows);
        grid->setColumnStretch(channel / rows, 1);
    }
    belowStatus().addLayout(grid);
}

void ProofStep::initializePage()
{
    if (m_device)
        m_device->disconnect(this);
    for (QLabel *value : m_values)
        value->clear();
    WiringStep::initializePage();
}

void ProofStep::look()
{
    job().session().run(
        this, [settings = job().wanted()](Bus &bus) { return checkRestart(bus, settings); },
        [this](Restart restart) { showRestart(restart); });
}

void ProofStep::showRestart(Restart restart)
{
    const QString endpoint = endpointFor(job().wanted()).text();
    if (restart == Restart::StillInConfigMode) {
        status().showMessage(Tone::Warning,
                             tr("The module is still in config mode. Take the link out."));
        seen(false, 1s);
        return;
    }
    if (restart == Restart::Silent) {
        status().showMessage(
            Tone::Info,
            tr("Waiting for the module (%1). If this stays, switch it off and on.").arg(endpoint));
        seen(false);
        return;
    }
    const Result<LiveDevice *> device = job().connectModule();
    if (device) {
        m_device = *device;
        connect(m_device, &LiveDevice::readingArrived, this, &ProofStep::showValues);
        status().showMessage(Tone::Good,
                             tr("The module works with its new settings: %1.").arg(endpoint));
    } else {
        status().showMessage(Tone::Bad, device.error().message);
    }
    seen(true);
}

void ProofStep::showValues()
{
    const Samples &samples = m_device->lastReading().samples;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const Point &point = m_device->source().series.at(i).point;
        const QString value =
            samples[i].good() ? formatNumber(samples[i].value, point.decimals) + u' ' + point.unit
                              : qualityText(samples[i].quality);
        m_values.at(i)->setText(u"%1:  %2"_s.arg(point.id, value));
    }
}

} // namespace lc::dam6160
