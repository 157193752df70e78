#pragma once

#include "ui/site/workspace.h"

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

protected:
    /// macOS passes a file that was double-clicked as an event, not as an argument.
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void buildWindow();

    Workspace m_workspace;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace lc
