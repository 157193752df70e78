#include "ui/traffic/traffic_dock.h"

#include "core/base/text.h"
#include "core/listen/capture.h"
#include "core/models/line_quality_model.h"
#include "core/site/station.h"
#include "ui/traffic/console_row.h"
#include "ui/traffic/frames_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/page_actions.h"

#include <QAction>
#include <QFileDialog>
#include <QLabel>
#include <QTabWidget>
#include <QTreeView>
#include <QVBoxLayout>

namespace lc {
namespace {

QWidget *makeQualityView(const Station &station)
{
    auto *view = new QTreeView;
    auto *model = new LineQualityModel(station, view);
    view->setObjectName(u"quality"_s);
    view->setAccessibleName(Tr::tr("Line quality"));
    view->setModel(model);
    view->setRootIsDecorated(false);
    fitColumns(view, {.stretch = 0});
    auto *timer = new QTimer(view);
    QObject::connect(timer, &QTimer::timeout, view, [view, model] {
        if (view->isVisible())
            model->refresh();
    });
    timer->start(300ms);
    return view;
}

QString captureTitle(const Capture &capture)
{
    QStringList parts = {Tr::tr("Frames: %1").arg(capture.entries.size()), capture.settings};
    if (!capture.entries.empty())
        parts.prepend(toLocalTime(capture.entries.front().time).toString(u"yyyy-MM-dd"));
    parts.removeAll(QString());
    return parts.join(u"  ·  ");
}

} // namespace

TrafficDock::TrafficDock(Station &station, QWidget *parent)
    : QDockWidget(tr("Traffic"), parent), m_answer(new Banner), m_tabs(new QTabWidget),
      m_console(new ConsoleRow(station, *m_answer))
{
    setObjectName(u"traffic"_s);
    auto *frames = new FramesView(station.traffic());
    connect(frames, &FramesView::reported, m_answer, &Banner::showMessage);
    connect(addPageAction(frames, frames->tools(), {"folder", tr("Open capture…")}),
            &QAction::triggered, this, [this] {
                const QString path = QFileDialog::getOpenFileName(this, tr("Open a capture"), {},
                                                                  tr("Captures (*.lccap)"));
                if (!path.isEmpty())
                    openCapture(path);
            });

    m_tabs->setDocumentMode(true);
    m_tabs->addTab(frames, tr("Frames"));
    m_tabs->addTab(makeQualityView(station), tr("Line quality"));
    auto *layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins(6, 0, 6, 4);
    layout->setSpacing(4);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_answer);
    layout->addWidget(m_console);
    setWidget(layout->parentWidget());
}

void TrafficDock::openCapture(const QString &path)
{
    show();
    raise();
    const Result<Capture> capture = loadCapture(path);
    if (!capture) {
        m_answer->showMessage(Tone::Bad, capture.error().message);
        return;
    }
    m_answer->clear();
    const auto log = std::make_shared<TrafficLog>();
    for (const TrafficEntry &entry : capture->entries)
        log->add(entry);
    auto *frames = new FramesView(*log);
    // The view only refers to its log.
    connect(frames, &QObject::destroyed, [log] {});
    frames->setObjectName(u"capture"_s);
    frames->setSettings(capture->settings);
    frames->standStill();
    QLabel *title = hintLabel(captureTitle(*capture));
    title->setWordWrap(false);
    frames->tools()->insertWidget(0, title);
    connect(frames, &FramesView::reported, m_answer, &Banner::showMessage);
    connect(addPageAction(frames, frames->tools(), {"cross", tr("Close")}), &QAction::triggered,
            frames, &QObject::deleteLater);
    m_tabs->setCurrentIndex(
        m_tabs->addTab(frames, QFileInfo(path).fileName().replace(u'&', u"&&"_s)));
}

} // namespace lc
