#include "ui/devices/dam6160/wiring_step.h"

#include "core/base/text.h"
#include "ui/devices/dam6160/bench_switches.h"
#include "ui/widgets/banner.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>

namespace lc::dam6160 {

WiringStep::WiringStep(ModuleJob &job, TerminalDrawing::Mode mode, const QStringList &instructions)
    : m_job(job), m_status(new Banner), m_switches(new BenchSwitches), m_below(new QVBoxLayout)
{
    auto *steps = new QGridLayout;
    steps->setVerticalSpacing(9);
    steps->setColumnStretch(1, 1);
    for (int row = 0; row < instructions.size(); ++row) {
        auto *text = new QLabel(instructions[row]);
        text->setWordWrap(true);
        steps->addWidget(new QLabel(u"<b>%1.</b>"_s.arg(row + 1)), row, 0, Qt::AlignTop);
        steps->addWidget(text, row, 1, Qt::AlignTop);
    }
    steps->setRowStretch(static_cast<int>(instructions.size()), 1);
    auto *top = new QHBoxLayout;
    top->setSpacing(18);
    top->addWidget(new TerminalDrawing(mode), 0, Qt::AlignTop);
    top->addLayout(steps, 1);

    m_status->setObjectName(u"status"_s);
    m_status->setClosable(false);
    auto *column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(m_status);
    column->addLayout(m_below);
    column->addStretch(1);
    column->addWidget(m_switches);

    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        if (wizard()->currentPage() == this && wizard()->isVisible() &&
            !std::exchange(m_looking, true))
            look();
    });
}

void WiringStep::initializePage()
{
    m_complete = false;
    m_switches->showFor(m_job);
    m_status->showMessage(Tone::Info, tr("Looking for the module…"));
    m_timer.start(0);
}

void WiringStep::seen(bool complete, Milliseconds pause)
{
    m_looking = false;
    m_complete = complete;
    if (!complete)
        m_timer.start(pause);
    emit completeChanged();
}

} // namespace lc::dam6160
