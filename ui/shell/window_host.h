#pragma once

#include "core/base/program_log.h"
#include "ui/site/workspace.h"

#include <functional>
#include <memory>

namespace lc {

class MainWindow;

/// The whole program behind main(): a workspace, and a window on it in the chosen language.
class WindowHost : public QObject
{
    Q_OBJECT

public:
    WindowHost();
    ~WindowHost() override;

    Workspace &workspace() { return m_workspace; }
    MainWindow &window() const { return *m_window; }

    /// The system asks whether it may log off, which another program may still prevent. Lets
    /// writes end and saves all. False if the user, where one may be asked, says no.
    bool prepareForLogOff(bool mayAsk);
    /// Ends the recording and saves the job. At a log-off the program may be stopped as soon as
    /// this returns.
    void shutDown();

protected:
    /// macOS passes a file that was double-clicked as an event, not as an argument.
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void buildWindow();
    /// What goes wrong during this work is told at the next start, since nobody may be looking.
    void unattended(const std::function<void()> &work);

    ProgramLog m_log;
    Workspace m_workspace;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace lc
