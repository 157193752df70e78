#include "ui/shell/window_host.h"

#include "ui/shell/main_window.h"
#include "ui/shell/preferences.h"
#include "ui/widgets/icons.h"

#include <QApplication>
#include <QFileOpenEvent>

namespace lc {

WindowHost::WindowHost()
{
    applyTheme(savedTheme());
    QApplication::setWindowIcon(applicationIcon());
    QApplication::instance()->installEventFilter(this);
    buildWindow();
}

WindowHost::~WindowHost() = default;

bool WindowHost::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::FileOpen)
        return QObject::eventFilter(watched, event);
    m_window->openFile(static_cast<QFileOpenEvent *>(event)->file());
    return true;
}

void WindowHost::buildWindow()
{
    if (m_window)
        m_window->saveLayout();
    installLanguage(savedLanguage());
    for (LiveDevice *device : m_workspace.station().devices())
        device->retranslate();
    // The new window shows before the old one goes, or the program would end in between.
    auto window = std::make_unique<MainWindow>(m_workspace);
    connect(window.get(), &MainWindow::languageChosen, this, &WindowHost::buildWindow,
            Qt::QueuedConnection);
    window->show();
    m_window = std::move(window);
}

} // namespace lc
