#pragma once

#include "core/base/time.h"
#include "ui/devices/dam6160/terminal_drawing.h"

#include <QTimer>
#include <QWizardPage>

class QVBoxLayout;

namespace lc {
class Banner;
}

namespace lc::dam6160 {

class BenchSwitches;
class ModuleJob;

/// A step in which the user works at the terminals, while the wizard watches the line.
class WiringStep : public QWizardPage
{
    Q_OBJECT

public:
    void initializePage() override;
    bool isComplete() const override { return m_complete; }

protected:
    WiringStep(ModuleJob &job, TerminalDrawing::Mode mode, const QStringList &instructions);

    /// Starts one look at the line, which ends in seen().
    virtual void look() = 0;
    /// Shows what was seen. Unless that completes the step, another look follows.
    void seen(bool complete, Milliseconds pause = 400ms);

    ModuleJob &job() const { return m_job; }
    Banner &status() const { return *m_status; }
    QVBoxLayout &belowStatus() const { return *m_below; }

private:
    ModuleJob &m_job;
    Banner *m_status;
    BenchSwitches *m_switches;
    QVBoxLayout *m_below;
    QTimer m_timer;
    bool m_looking = false;
    bool m_complete = false;
};

} // namespace lc::dam6160
