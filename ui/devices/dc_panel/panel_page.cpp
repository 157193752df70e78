#include "ui/devices/dc_panel/panel_page.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/devices/dc_panel/layout.h"
#include "core/models/point_table_model.h"
#include "core/site/station.h"
#include "ui/devices/dc_panel/controls.h"
#include "ui/devices/dc_panel/tile.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/banner_shelf.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/plain_table.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QTableWidget>
#include <QTimer>

#include <algorithm>

namespace lc::dc_panel {
namespace {

constexpr int lampColumns = 3;
constexpr int tileSpacing = 8;
/// The lamps' places in reading order: each row has the lamps of one kind.
constexpr std::array<int, statusCount> lampPlaces = {0, 3, 1, 4, 2, 5, 6, 7, 8, 9, 10, 11, 12};

Tone lampTone(PointKind kind, bool on)
{
    if (!on)
        return Tone::Good;
    return kind == PointKind::Fault ? Tone::Bad : Tone::Info;
}

} // namespace

PanelPage::PanelPage(LiveDevice &device, QWidget *parent)
    : QWidget(parent), m_device(device),
      m_changes(makePlainTable(tr("Changes of status"), {tr("Time"), tr("Lamp"), tr("Became")},
                               {.texts = {1}})),
      m_problem(new Banner), m_notice(hintLabel({}))
{
    auto *grid = new QGridLayout;
    grid->setSpacing(tileSpacing);
    grid->addLayout(makeMeters(), 0, 0, 1, 2);
    grid->addWidget(headingLabel(tr("Status")), 1, 0);
    grid->addWidget(headingLabel(tr("Changes")), 1, 1);
    grid->addLayout(makeLamps(), 2, 0);
    grid->addWidget(m_changes, 2, 1);
    grid->setColumnStretch(0, isScreenNarrow(this) ? 7 : 4);
    grid->setColumnStretch(1, 3);
    grid->setRowStretch(2, 1);
    m_changes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_problem->setClosable(false);

    auto *column = new QVBoxLayout(this);
    column->addLayout(grid, 1);
    column->addWidget(m_notice);
    column->addSpacing(tileSpacing);
    column->addWidget(new ControlLock(device));
    column->addWidget(new Controls(device));
    new BannerShelf(this, BannerShelf::Place::AtFoot, {m_problem});

    connect(&device, &LiveDevice::readingArrived, this, &PanelPage::noteChanges);
    connect(&device, &LiveDevice::readingArrived, this, &PanelPage::showReading);
    connect(&device, &LiveDevice::described, this, &PanelPage::showReading);
    // Nothing signals that a reading is overdue.
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, &PanelPage::showReading);
    timer->start(1s);
    listEarlierChanges();
    showReading();
}

Tile *PanelPage::tileFor(std::size_t index)
{
    auto *tile = new Tile(index < measurementCount ? Tile::Look::Meter : Tile::Look::Lamp);
    tile->setObjectName(m_device.source().series.at(index).point.id);
    m_tiles.push_back(tile);
    return tile;
}

QLayout *PanelPage::makeMeters()
{
    auto *row = new QHBoxLayout;
    for (std::size_t index = 0; index < measurementCount; ++index)
        row->addWidget(tileFor(index));
    return row;
}

QLayout *PanelPage::makeLamps()
{
    auto *grid = new QGridLayout;
    for (const int place : lampPlaces)
        grid->addWidget(tileFor(m_tiles.size()), place / lampColumns, place % lampColumns);
    const int lastRow = grid->rowCount() - 1;
    grid->addWidget(hintLabel(tr("The shutdown lamps may be the wrong way round: the "
                                 "manual does not say.")),
                    lastRow, 1, 1, lampColumns - 1);
    for (int column = 0; column < lampColumns; ++column)
        grid->setColumnStretch(column, 1);
    return grid;
}

void PanelPage::showReading()
{
    const Samples &samples = m_device.lastReading().samples;
    for (std::size_t index = 0; index < m_tiles.size(); ++index) {
        const Series &series = m_device.source().series.at(index);
        Tile *tile = m_tiles[index];
        tile->setName(series.name());
        const Sample sample = index < samples.size() ? series.judged(samples[index]) : Sample();
        const PointKind kind = series.point.kind;
        if (samples.empty()) {
            tile->showState(u"–"_s, Tone::Neutral);
        } else if (!sample.good() || m_device.isStale()) {
            tile->showState(sample.good() ? tr("stale") : qualityText(sample.quality),
                            Tone::Neutral);
        } else if (kind == PointKind::Analog) {
            const QString number = formatNumber(series.scaled(sample.value), series.decimals());
            tile->showState(number + u' ' + series.unit(), Tone::Good);
        } else {
            tile->showState(PointTableModel::stateText(kind, sample.value != 0),
                            lampTone(kind, sample.value != 0));
        }
    }
    showRemarks();
}

void PanelPage::showRemarks()
{
    const DeviceStatus &status = m_device.status();
    QStringList lines = status.notices;
    if (!status.raw.isEmpty())
        lines << tr("Raw: %1").arg(status.raw);
    m_notice->setText(lines.join(u'\n'));

    const QString problem = m_device.lastReading().problem;
    if (problem.isEmpty())
        m_problem->clear();
    else if (problem != m_problem->text())
        m_problem->showMessage(Tone::Warning, problem);
}

void PanelPage::listEarlierChanges()
{
    std::vector<LampChange> changes;
    for (std::size_t index = measurementCount; index < m_tiles.size(); ++index) {
        const std::vector<LampChange> own = m_watches.emplace_back(index).catchUp(
            m_device.station().history(), m_device.source().series.at(index).key(), maxChanges);
        changes.insert(changes.end(), own.begin(), own.end());
    }
    std::ranges::stable_sort(changes, {}, &LampChange::time);
    for (const LampChange &change : changes)
        addChange(change);
}

void PanelPage::noteChanges(const Reading &reading)
{
    for (std::size_t index = measurementCount; index < reading.samples.size(); ++index) {
        LampWatch &watch = m_watches.at(index - measurementCount);
        if (const auto change = watch.take(reading.time, reading.samples[index]))
            addChange(*change);
    }
}

void PanelPage::addChange(const LampChange &change)
{
    const Series &series = m_device.source().series.at(change.point);
    const QDateTime local = toLocalTime(change.time);
    auto *when = new QTableWidgetItem(local.toString(u"MM-dd HH:mm:ss"));
    when->setToolTip(local.toString(u"yyyy-MM-dd HH:mm:ss.zzz"));
    QString text = PointTableModel::stateText(series.point.kind, change.on);
    if (change.seen == LampChange::Seen::AtFirstReading)
        text = tr("%1 (since before the first reading)").arg(text);
    else if (change.seen == LampChange::Seen::AfterGap)
        text = tr("%1 (in a gap)").arg(text);
    auto *state = new QTableWidgetItem(toneIcon(lampTone(series.point.kind, change.on)), text);
    state->setToolTip(state->text());
    m_changes->insertRow(0);
    m_changes->setItem(0, 0, when);
    m_changes->setItem(0, 1, new QTableWidgetItem(series.name()));
    m_changes->setItem(0, 2, state);
    m_changes->setRowCount(std::min(m_changes->rowCount(), maxChanges));
}

} // namespace lc::dc_panel
