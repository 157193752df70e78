#pragma once

#include <QWidget>

class QMenu;

namespace lc {

class Workspace;

/// Marks the demo as simulated, and offers its switches and line faults. Hidden outside the demo.
class DemoPanel : public QWidget
{
    Q_OBJECT

public:
    explicit DemoPanel(Workspace &workspace, QWidget *parent = nullptr);

signals:
    void leaveRequested();

private:
    void fillMenu(QMenu *menu) const;

    Workspace &m_workspace;
};

} // namespace lc
