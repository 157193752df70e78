#include "ui/traffic/traffic_dock.h"

#include "core/base/text.h"
#include "core/models/line_quality_model.h"
#include "core/site/station.h"
#include "ui/traffic/console_row.h"
#include "ui/traffic/frames_view.h"
#include "ui/widgets/banner.h"

#include <QHeaderView>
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
    view->header()->setSectionResizeMode(QHeaderView::Stretch);
    auto *timer = new QTimer(view);
    QObject::connect(timer, &QTimer::timeout, view, [view, model] {
        if (view->isVisible())
            model->refresh();
    });
    timer->start(300ms);
    return view;
}

} // namespace

TrafficDock::TrafficDock(Station &station, QWidget *parent) : QDockWidget(tr("Traffic"), parent)
{
    setObjectName(u"traffic"_s);
    auto *answer = new Banner;
    auto *frames = new FramesView(station.traffic());
    connect(frames, &FramesView::failed, answer,
            [answer](const QString &message) { answer->showMessage(Tone::Bad, message); });
    m_console = new ConsoleRow(station, *answer);

    auto *tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->addTab(frames, tr("Frames"));
    tabs->addTab(makeQualityView(station), tr("Line quality"));
    auto *layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins(6, 0, 6, 4);
    layout->setSpacing(4);
    layout->addWidget(tabs, 1);
    layout->addWidget(answer);
    layout->addWidget(m_console);
    setWidget(layout->parentWidget());
}

} // namespace lc
