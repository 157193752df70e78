#include "ui/trend/trend_pane.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/models/event_model.h"
#include "ui/trend/trend_legend.h"
#include "ui/trend/trend_toolbar.h"
#include "ui/trend/trend_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/one_line.h"

#include <QBoxLayout>
#include <QDir>
#include <QFileDialog>
#include <QLabel>
#include <QSaveFile>
#include <QSplitter>

#include <algorithm>
#include <numeric>

namespace lc {

TrendPane::TrendPane(QWidget *parent)
    : QWidget(parent), m_points(new PointTableModel(this)), m_view(new TrendView),
      m_legend(new TrendLegend(m_points, m_view)), m_toolbar(new TrendToolbar(m_view)),
      m_banner(new Banner), m_caption(hintLabel({}))
{
    layOut();
    connect(m_points, &PointTableModel::shownChanged, this,
            [this](const std::vector<Series> &changed) {
                m_view->editContent().series = m_points->series();
                for (const Series &series : changed)
                    emit styleEdited(series.key(), series.style);
            });
    connect(m_legend, &TrendLegend::editRequested, this, &TrendPane::editRequested);
    connect(m_legend, &TrendLegend::resetRequested, this, &TrendPane::resetExtremes);
    connect(m_toolbar, &TrendToolbar::pictureRequested, this, &TrendPane::askForPicture);
    connect(m_toolbar, &TrendToolbar::exportRequested, this,
            [this] { emit exportRequested(cursorSpan()); });
    connect(m_view, &TrendView::cursorsChanged, this, &TrendPane::showCaption);
    connect(m_view, &TrendView::windowChanged, this, &TrendPane::showCaption);
    showCaption();
}

void TrendPane::setHistory(History *history)
{
    m_view->editContent().history = history;
    m_view->setCursors({});
    m_view->setFollowing(true);
    m_points->resetExtremes();
    m_extremesSince = {};
    std::vector<int> rows(m_points->rowCount());
    std::iota(rows.begin(), rows.end(), 0);
    recallExtremes(rows);
}

void TrendPane::setSeries(const std::vector<Series> &series)
{
    m_view->editContent().series = series;
    recallExtremes(m_points->setSeries(series));
}

void TrendPane::setLive(bool live)
{
    m_view->setLive(live);
    m_legend->setLive(live);
}

void TrendPane::setSimulated(bool simulated)
{
    if (simulated != m_view->content().simulated)
        m_view->editContent().simulated = simulated;
}

void TrendPane::showReading(const QString &sourceId, const Reading &reading)
{
    if (m_points->showReading(sourceId, reading))
        m_view->readingAdded(reading.time);
}

void TrendPane::setStale(const QString &sourceId, bool stale)
{
    m_points->setStale(sourceId, stale);
}

void TrendPane::setAlarm(const SeriesKey &key, const QString &text, bool acknowledged, bool ended)
{
    m_points->setAlarm(key, text, acknowledged, ended);
}

void TrendPane::setLimits(const SeriesKey &key, const LimitLines &limits)
{
    m_view->editContent().limits[key] = limits;
}

void TrendPane::setEvents(const std::vector<Event> &events)
{
    m_view->editContent().events = inTimeOrder(events);
}

void TrendPane::addEvent(const Event &added)
{
    std::vector<Event> &events = m_view->editContent().events;
    events.insert(std::ranges::upper_bound(events, added.time, {}, &Event::time), added);
    if (events.size() > EventModel::liveLimit)
        events.erase(events.begin());
}

std::optional<SeriesKey> TrendPane::currentPoint() const
{
    if (const int row = m_legend->currentRow(); row >= 0)
        return m_points->seriesAt(row).key();
    const std::vector<Series> all = m_points->series();
    const auto drawn =
        std::ranges::find_if(all, [](const Series &one) { return one.style.visible; });
    if (all.empty())
        return std::nullopt;
    return (drawn == all.end() ? all.front() : *drawn).key();
}

TimeSpan TrendPane::visibleSpan() const
{
    return m_view->visibleSpan();
}

std::optional<TimeSpan> TrendPane::cursorSpan() const
{
    return m_view->cursors().span();
}

void TrendPane::jumpTo(Timestamp time)
{
    m_view->jumpTo(time);
}

Status TrendPane::savePicture(const QString &path) const
{
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && m_view->picture({1280, 720}, 1.5).save(&file, "PNG") &&
        file.commit())
        return {};
    return Error{ErrorKind::File, tr("The picture cannot be saved as %1 (%2). Try another folder.")
                                      .arg(QDir::toNativeSeparators(path), file.errorString())};
}

void TrendPane::addTool(QAction *action)
{
    m_toolbar->addTool(action);
}

void TrendPane::layOut()
{
    m_caption->setObjectName(u"caption"_s);
    keepToOneLine(m_caption);

    auto *plotSide = new QWidget;
    auto *column = new QVBoxLayout(plotSide);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(m_toolbar);
    column->addWidget(m_banner);
    column->addWidget(m_view, 1);
    column->addWidget(m_caption);

    auto *splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_legend);
    splitter->addWidget(plotSide);
    splitter->setStretchFactor(1, 1);
    auto *whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(splitter);
}

/// A row that comes back, as when another device is chosen, has missed the readings in between.
void TrendPane::recallExtremes(const std::vector<int> &rows)
{
    History *history = m_view->content().history;
    const std::optional<TimeSpan> all = history ? history->span() : std::nullopt;
    if (!all || !m_view->isLive() || m_extremesSince > all->to)
        return;
    for (const int row : rows) {
        const Statistics statistics = history->statistics(
            m_points->seriesAt(row).key(), {std::max(all->from, m_extremesSince), all->to});
        if (statistics.count > 0) {
            m_points->includeInExtremes(row, statistics.min);
            m_points->includeInExtremes(row, statistics.max);
        }
    }
}

void TrendPane::resetExtremes()
{
    const History *history = m_view->content().history;
    if (const std::optional<TimeSpan> all = history ? history->span() : std::nullopt)
        m_extremesSince = all->to + 1ms;
    m_points->resetExtremes();
}

void TrendPane::askForPicture()
{
    const QString stem =
        tr("Trend %1").arg(toLocalTime(visibleSpan().from).toString(u"yyyy-MM-dd HH.mm.ss"));
    auto *dialog = new QFileDialog(this, tr("Save the trend as a picture"),
                                   unusedPath(userFolder(u"Exports"_s), stem, u"png"_s),
                                   tr("PNG pictures (*.png)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(u"png"_s);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString &path) {
        if (const Status saved = savePicture(path))
            m_banner->showMessage(Tone::Good, tr("Saved %1.").arg(QDir::toNativeSeparators(path)));
        else
            m_banner->showMessage(Tone::Bad, saved.error().message);
    });
    dialog->open();
}

void TrendPane::showCaption()
{
    const Cursors cursors = m_view->cursors();
    const auto clock = [](Timestamp time) { return toLocalTime(time).toString(u"HH:mm:ss.zzz"); };
    QStringList parts;
    if (m_view->isLive() && !m_view->following())
        parts << tr("Paused; recording goes on");
    if (cursors.a)
        parts << tr("A %1").arg(clock(*cursors.a));
    if (cursors.b)
        parts << tr("B %1").arg(clock(*cursors.b));
    if (const std::optional<TimeSpan> span = cursors.span())
        parts << tr("%1 apart").arg(lengthText(span->length()));
    else if (cursors.a)
        parts << tr("Shift+click places B; Esc clears");
    else if (!m_view->following())
        parts << spanText(visibleSpan());
    if (!cursors.a && !cursors.b && (m_view->following() || !m_view->isLive()))
        parts << (m_view->isLive() ? tr("Scroll to zoom, drag to go back, click to place a cursor")
                                   : tr("Scroll to zoom, click for a cursor"));
    m_caption->setText(parts.join(u"  ·  "_s));
}

} // namespace lc
