#include "ui/live/live_page.h"

#include "core/base/text.h"
#include "core/recording/recorder.h"
#include "ui/alarms/alarm_limits_editor.h"
#include "ui/alarms/show_alarms.h"
#include "ui/export/export_dialog.h"
#include "ui/site/workspace.h"
#include "ui/trend/point_dialog.h"
#include "ui/trend/trend_pane.h"
#include "ui/widgets/dialogs.h"

#include <QTimer>
#include <QVBoxLayout>

#include <algorithm>

namespace lc {

LivePage::LivePage(Workspace &workspace, LiveDevice *only, QWidget *parent)
    : QWidget(parent), m_workspace(workspace), m_only(only), m_pane(new TrendPane)
{
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_pane);

    Station &station = workspace.station();
    m_pane->setHistory(&station.history());
    for (LiveDevice *device : shownDevices())
        follow(device);
    showSeries();
    showEvents();
    showAlarms(workspace.alarms(), *m_pane);
    if (only == nullptr) {
        connect(&station, &Station::deviceAdded, this, &LivePage::follow);
        connect(&station, &Station::deviceAdded, this, &LivePage::showSeries);
        connect(&station, &Station::deviceRemoved, this, &LivePage::showSeries);
    }
    connect(&station, &Station::eventLogged, this, [this](const Event &logged) {
        if (shows(logged.device))
            m_pane->addEvent(logged);
    });

    connect(m_pane, &TrendPane::editRequested, this, &LivePage::editPoint);
    connect(m_pane, &TrendPane::exportRequested, this, &LivePage::exportCsv);
    connect(m_pane, &TrendPane::styleEdited, this,
            [&station](const SeriesKey &key, const PointStyle &chosen) {
                if (LiveDevice *device = station.device(key.device))
                    device->setPointSetup(key.point,
                                          {chosen, device->config().points[key.point].limits});
            });
    auto *watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, &LivePage::markStale);
    watch->start(500ms);
}

void LivePage::exportCsv()
{
    Recorder *recorder = m_workspace.station().recorder();
    if (recorder == nullptr)
        return;
    // If the disk is full, the window says so already, and what did reach it can still be exported.
    std::ignore = recorder->flush();
    openDialog(
        new ExportDialog(recorder->path(), {m_pane->visibleSpan(), m_pane->cursorSpan()}, this));
}

void LivePage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    markStale();
}

std::vector<LiveDevice *> LivePage::shownDevices() const
{
    return m_only != nullptr ? std::vector{m_only} : m_workspace.station().devices();
}

bool LivePage::shows(const QString &deviceId) const
{
    return m_only == nullptr || deviceId.isEmpty() || deviceId == m_only->config().id;
}

void LivePage::follow(LiveDevice *device)
{
    connect(device, &LiveDevice::described, this, &LivePage::showSeries);
    connect(device, &LiveDevice::readingArrived, this, [this, device](const Reading &reading) {
        m_pane->showReading(device->config().id, reading);
    });
}

void LivePage::showSeries()
{
    const std::vector<LiveDevice *> devices = shownDevices();
    m_pane->setSeries(m_only != nullptr ? m_only->source().series : m_workspace.station().series());
    m_pane->setSimulated(
        std::ranges::any_of(devices, [](const LiveDevice *d) { return d->config().simulated(); }));
    for (const LiveDevice *device : devices) {
        if (!device->lastReading().samples.empty())
            m_pane->showReading(device->config().id, device->lastReading());
    }
    markStale();
}

void LivePage::showEvents()
{
    std::vector<Event> events = m_workspace.station().events();
    std::erase_if(events, [this](const Event &logged) { return !shows(logged.device); });
    m_pane->setEvents(events);
}

void LivePage::markStale()
{
    if (!isVisible())
        return;
    for (const LiveDevice *device : shownDevices())
        m_pane->setStale(device->config().id,
                         device->isStale() && device->state() == DeviceState::Live);
}

void LivePage::editPoint(const SeriesKey &key)
{
    LiveDevice *device = m_workspace.station().device(key.device);
    if (device == nullptr)
        return;
    const std::vector<Series> &all = device->source().series;
    const auto series = std::ranges::find(all, key, &Series::key);
    if (series == all.end())
        return;
    const Samples &samples = device->lastReading().samples;
    const Sample latest = samples.empty() ? Sample() : samples.at(series - all.begin());

    auto *dialog =
        new PointDialog(*series, latest.good() ? std::optional(latest.value) : std::nullopt, this);
    auto *alarms =
        new AlarmLimitsEditor(*series, device->config().points[key.point].limits, *dialog);
    connect(openDialog(dialog), &QDialog::accepted, device,
            [device, dialog, alarms, point = key.point] {
                device->setPointSetup(point, {dialog->pointStyle(), *alarms->limits()});
            });
}

} // namespace lc
