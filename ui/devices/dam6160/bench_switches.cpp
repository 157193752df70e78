#include "ui/devices/dam6160/bench_switches.h"

#include "core/base/text.h"
#include "core/simulator/dam6160/simulated_module.h"
#include "core/simulator/demo.h"
#include "ui/devices/dam6160/module_job.h"
#include "ui/site/workspace.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QLabel>

namespace lc::dam6160 {

BenchSwitches::BenchSwitches(QWidget *parent) : QWidget(parent)
{
    auto *label = new QLabel(tr("Simulated module:"));
    setTone(label, Tone::Warning);
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(16);
    row->addStretch();
    row->addWidget(label);
}

void BenchSwitches::showFor(const ModuleJob &job)
{
    qDeleteAll(findChildren<QCheckBox *>());
    hide();
    const Demo *demo = job.workspace().demo();
    if (demo == nullptr)
        return;
    // Unless it is a device of the site, the module in hand is the one that came last.
    const Demo::Unit *unit = nullptr;
    for (const Demo::Unit &known : demo->units()) {
        if (known.link == job.line() && dynamic_cast<SimulatedModule *>(known.device) != nullptr)
            unit = &known;
    }
    if (unit != nullptr && job.subject() != nullptr && job.subject()->config().link == job.line())
        unit = demo->unitFor(job.subject()->config());
    if (unit == nullptr)
        return;
    for (const SimControl &control : unit->device->controls()) {
        // The firmware's habits are among the demo's fault switches.
        if (control.key != u"power" && control.key != u"config-link")
            continue;
        auto *box = new QCheckBox(control.label);
        box->setObjectName(control.key);
        box->setChecked(unit->line->locked(control.isOn));
        connect(box, &QCheckBox::toggled, this,
                [line = unit->line, control](bool on) { line->locked([&] { control.set(on); }); });
        layout()->addWidget(box);
    }
    show();
}

} // namespace lc::dam6160
