#include "ui/shell/window_host.h"

#include "core/base/text.h"
#include "core/site/site_recording.h"
#include "ui/shell/main_window.h"
#include "ui/shell/preferences.h"
#include "ui/site/site_files.h"
#include "ui/widgets/icons.h"

#include <QApplication>
#include <QFileOpenEvent>
#include <QSessionManager>
#include <QSettings>

namespace lc {
namespace {

constexpr QLatin1StringView partingNewsKey("recording/partingNews");

void keepPartingNews(const QString &text)
{
    QSettings settings;
    const QString earlier = settings.value(partingNewsKey).toString();
    settings.setValue(partingNewsKey, (earlier + u' ' + text).trimmed());
    settings.sync();
}

} // namespace

WindowHost::WindowHost()
{
    applyTheme(savedTheme());
    QApplication::setWindowIcon(applicationIcon());
    QApplication::instance()->installEventFilter(this);
    buildWindow();
    if (const QString news = QSettings().value(partingNewsKey).toString(); !news.isEmpty()) {
        m_window->showWarning(tr("When Loopcheck last closed: %1").arg(news));
        QSettings().remove(partingNewsKey);
    }
    connect(qApp, &QCoreApplication::aboutToQuit, this, &WindowHost::shutDown);
    connect(qApp, &QGuiApplication::commitDataRequest, this, [this](QSessionManager &manager) {
        if (!prepareForLogOff(manager.allowsInteraction()))
            manager.cancel();
        manager.release();
    });
}

WindowHost::~WindowHost()
{
    shutDown();
}

void WindowHost::unattended(const std::function<void()> &work)
{
    const SiteRecording &recording = m_workspace.station().recording();
    const QObject meanwhile;
    connect(&recording, &SiteRecording::moved, &meanwhile, &keepPartingNews);
    connect(&recording, &SiteRecording::closedBadly, &meanwhile, &keepPartingNews);
    connect(&m_workspace.station(), &Station::writeEnded, &meanwhile,
            [](const QString &name, const ChangeReport &report) {
                if (!report.succeeded())
                    keepPartingNews(u"%1: %2"_s.arg(name, report.summary()));
            });
    connect(&m_workspace.job(), &JobKeeper::moved, &meanwhile, &keepPartingNews);
    connect(&m_workspace.job(), &JobKeeper::closedBadly, &meanwhile, &keepPartingNews);
    work();
}

bool WindowHost::prepareForLogOff(bool mayAsk)
{
    m_window->saveLayout();
    unattended([this] {
        m_workspace.station().awaitWrites();
        std::ignore = m_workspace.station().recording().saveAnywhere();
        std::ignore = m_workspace.job().saveAnywhere();
    });
    return !mayAsk || m_window->siteFiles().mayClose();
}

void WindowHost::shutDown()
{
    unattended([this] {
        m_workspace.station().shutDown();
        m_workspace.job().close();
    });
    QSettings().sync();
}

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
    installLanguage(savedLanguage(), FlagHints::LeftOut);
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
