#include "ui/devices/dam6160/line_step.h"

#include "core/base/text.h"
#include "core/devices/dam6160/dam6160.h"
#include "ui/devices/dam6160/module_job.h"
#include "ui/site/line_picker.h"
#include "ui/widgets/banner.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

#include <algorithm>

namespace lc::dam6160 {

LineStep::LineStep(ModuleJob &job)
    : m_job(job), m_line(new LinePicker(job.workspace())), m_range(new QComboBox),
      m_problem(new Banner)
{
    setTitle(tr("Where is the module?"));
    const DeviceType type = deviceType();
    const DeviceOption &range = *std::ranges::find(type.options, u"range"_s, &DeviceOption::key);
    m_range->setObjectName(range.key);
    m_range->addItem(range.unsetLabel, QString());
    for (const Choice &choice : range.choices)
        m_range->addItem(choice.text(), choice.name);
    if (const LiveDevice *subject = job.subject()) {
        m_line->setLine(subject->config().link);
        m_range->setCurrentIndex(
            std::max(0, m_range->findData(subject->config().options[range.key])));
    }

    auto *warning = new Banner;
    warning->setClosable(false);
    warning->showMessage(
        Tone::Warning,
        tr("In config mode the module listens at address 1, and it must be the only "
           "device there. Disconnect any other device with address 1, new modules too."));
    auto *form = new QFormLayout(this);
    form->setVerticalSpacing(10);
    form->addRow(hintLabel(tr(
        "A DAM-6160 takes new settings only in config mode. You need a short piece of wire, and a "
        "way to switch its power. No setting changes until you have seen a preview.")));
    form->addRow(tr("&Port"), m_line);
    form->addRow(range.label, m_range);
    form->addRow(QString(), hintLabel(range.help));
    form->addRow(warning);
    form->addRow(m_problem);
}

bool LineStep::validatePage()
{
    const Result<LinkAddress> line = m_line->line();
    if (!line) {
        m_problem->showMessage(Tone::Bad, line.error().message);
        return false;
    }
    m_problem->clear();
    m_line->remember();
    m_job.begin(*line, m_range->currentData().toString());
    return true;
}

} // namespace lc::dam6160
