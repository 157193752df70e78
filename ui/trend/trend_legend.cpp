#include "ui/trend/trend_legend.h"

#include "core/base/text.h"
#include "ui/trend/trend_view.h"
#include "ui/widgets/folding_button.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QElapsedTimer>
#include <QLabel>
#include <QMenu>
#include <QTabBar>

namespace lc {
namespace {

QString scopeText(PointFigures figures, const Cursors &cursors, bool partial)
{
    if (figures == PointFigures::Cursors) {
        return cursors == Cursors() ? TrendLegend::tr("Click the trend to place a cursor.")
                                    : TrendLegend::tr("The readings nearest to the cursors.");
    }
    if (partial)
        return TrendLegend::tr("Incomplete: some readings are damaged or were not recorded.");
    return cursors.span() ? TrendLegend::tr("Of the good readings between the cursors.")
                          : TrendLegend::tr("Of the good readings in view.");
}

} // namespace

TrendLegend::TrendLegend(PointTableModel *points, TrendView *view, QWidget *parent)
    : QWidget(parent), m_points(points), m_view(view), m_tabs(new QTabBar),
      m_table(new PointTable(points)), m_scope(hintLabel({})), m_menu(new QMenu(this))
{
    m_tabs->setAccessibleName(tr("Figures in the table"));
    m_tabs->setExpanding(false);
    m_tabs->setUsesScrollButtons(false);
    for (const QString &title : {tr("Values"), tr("Cursors"), tr("Statistics")})
        m_tabs->addTab(title);
    buildMenu();
    auto *more = new FoldingButton;
    more->setIcon(icon("settings"));
    more->setText(tr("Points"));
    more->setToolTip(more->text());

    auto *top = new QHBoxLayout;
    top->addWidget(m_tabs, 1);
    top->addWidget(more);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(top);
    column->addWidget(m_table, 1);
    column->addWidget(m_scope);
    m_scope->hide();

    connect(more, &QToolButton::clicked, this,
            [this, more] { m_menu->popup(more->mapToGlobal(more->rect().bottomLeft())); });
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_table, &QWidget::customContextMenuRequested, this,
            [this](QPoint place) { m_menu->popup(m_table->viewport()->mapToGlobal(place)); });
    connect(m_table, &PointTable::editRequested, this, &TrendLegend::requestEdit);
    connect(m_tabs, &QTabBar::currentChanged, this, [this] { showFigures(figures()); });

    m_readoutTimer.setSingleShot(true);
    connect(&m_readoutTimer, &QTimer::timeout, this, &TrendLegend::readOut);
    connect(view, &TrendView::cursorsChanged, this, &TrendLegend::followCursors);
    connect(view, &TrendView::windowChanged, this, [this] { readOutWithin(100ms); });
    connect(view, &TrendView::redrawn, this, [this] { readOutWithin(1s); });
    connect(points, &PointTableModel::modelReset, this, [this] { readOutWithin(0ms); });
}

void TrendLegend::setLive(bool live)
{
    m_tabs->setTabVisible(static_cast<int>(PointFigures::Values), live);
    showFigures(live ? PointFigures::Values : PointFigures::Statistics);
}

PointFigures TrendLegend::figures() const
{
    return static_cast<PointFigures>(m_tabs->currentIndex());
}

void TrendLegend::showFigures(PointFigures figures)
{
    const QSignalBlocker blocker(m_tabs);
    m_tabs->setCurrentIndex(static_cast<int>(figures));
    m_scope->setVisible(figures != PointFigures::Values);
    readOut();
    m_table->showColumnsFor({figures, m_view->isLive(), m_view->cursors().b.has_value()});
}

void TrendLegend::buildMenu()
{
    const auto current = [this] { return m_table->currentIndex().row(); };
    QAction *edit = m_menu->addAction(icon("edit"), tr("&Edit point…"), this,
                                      [this, current] { requestEdit(current()); });
    m_menu->addSeparator();
    QAction *only = m_menu->addAction(tr("Show &only this point"), this, [this, current] {
        m_points->setShown([chosen = current()](int row) { return row == chosen; });
    });
    m_menu->addAction(tr("Show &all"), this,
                      [this] { m_points->setShown([](int) { return true; }); });
    m_menu->addAction(tr("Show &none"), this,
                      [this] { m_points->setShown([](int) { return false; }); });
    m_menu->addSeparator();
    QAction *reset = m_menu->addAction(icon("refresh"), tr("&Reset min and max"), this,
                                       &TrendLegend::resetRequested);
    connect(m_menu, &QMenu::aboutToShow, this, [=, this] {
        if (current() < 0)
            m_table->selectRow(0);
        edit->setEnabled(current() >= 0);
        only->setEnabled(current() >= 0);
        reset->setVisible(m_view->isLive());
    });
}

void TrendLegend::requestEdit(int row)
{
    if (row >= 0)
        emit editRequested(m_points->seriesAt(row).key());
}

void TrendLegend::followCursors()
{
    const int count = (m_view->cursors().a ? 1 : 0) + (m_view->cursors().b ? 1 : 0);
    if (std::exchange(m_cursorCount, count) == count)
        readOutWithin(30ms);
    else if (count == 1)
        showFigures(PointFigures::Cursors);
    else if (count == 0 && m_view->isLive())
        showFigures(PointFigures::Values);
    else
        showFigures(PointFigures::Statistics);
}

void TrendLegend::readOutWithin(Milliseconds delay)
{
    // With hundreds of points, dragging a cursor must not wait for its figures.
    delay += 4 * m_readoutCost;
    if (figures() != PointFigures::Values &&
        (!m_readoutTimer.isActive() || m_readoutTimer.remainingTimeAsDuration() > delay))
        m_readoutTimer.start(delay);
}

void TrendLegend::readOut()
{
    if (figures() == PointFigures::Values) {
        for (int row = 0; row < m_points->rowCount(); ++row)
            m_points->setReadout(row, {});
        return;
    }
    QElapsedTimer clock;
    clock.start();
    History *history = m_view->content().history;
    const Cursors cursors = m_view->cursors();
    const TimeSpan span = cursors.span().value_or(m_view->visibleSpan());
    bool partial = false;
    for (int row = 0; row < m_points->rowCount(); ++row) {
        const Series &series = m_points->seriesAt(row);
        Readout readout;
        if (history && cursors.a)
            readout.a = sampleUnderCursor(*history, series, *cursors.a);
        if (history && cursors.b)
            readout.b = sampleUnderCursor(*history, series, *cursors.b);
        if (history && figures() == PointFigures::Statistics)
            readout.statistics = history->statistics(series.key(), span);
        partial = partial || readout.statistics.partial;
        m_points->setReadout(row, readout);
    }
    m_scope->setText(scopeText(figures(), cursors, partial));
    m_readoutCost = Milliseconds(clock.elapsed());
}

} // namespace lc
