#include "ui/traffic/frames_view.h"

#include "core/base/text.h"
#include "core/base/whole_file.h"
#include "core/listen/capture.h"
#include "core/models/traffic_model.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/page_actions.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QFileDialog>
#include <QFontDatabase>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <QTimer>
#include <QToolButton>

namespace lc {

class TrafficFilter : public QSortFilterProxyModel
{
public:
    TrafficFilter(TrafficModel *frames, QObject *parent)
        : QSortFilterProxyModel(parent), m_frames(frames)
    {
        setSourceModel(frames);
        setFilterKeyColumn(-1);
        setFilterCaseSensitivity(Qt::CaseInsensitive);
    }

    void setProblemsOnly(bool only)
    {
        m_problemsOnly = only;
        invalidateFilter();
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (role == Qt::ForegroundRole && m_frames->isProblem(mapToSource(index).row()))
            return toneColour(Tone::Bad);
        if (role == Qt::FontRole && index.column() == TrafficModel::Frame)
            return m_fixedFont;
        return QSortFilterProxyModel::data(index, role);
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex &parent) const override
    {
        return (!m_problemsOnly || m_frames->isProblem(row)) &&
               QSortFilterProxyModel::filterAcceptsRow(row, parent);
    }

private:
    TrafficModel *m_frames;
    QFont m_fixedFont = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    bool m_problemsOnly = false;
};

FramesView::FramesView(const TrafficLog &log, QWidget *parent)
    : QWidget(parent), m_model(new TrafficModel(log, this)),
      m_filter(new TrafficFilter(m_model, this)), m_table(new QTableView), m_pause(new QToolButton)
{
    buildTable();
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    m_tools = buildTools();
    layout->addLayout(m_tools);
    layout->addWidget(m_table);

    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &FramesView::refresh);
    timer->start(200ms);
}

QHBoxLayout *FramesView::buildTools()
{
    auto *search = new QLineEdit;
    search->setObjectName(u"filter"_s);
    search->setPlaceholderText(tr("Filter by any text"));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    auto *problems = new QCheckBox(tr("Problems only"));
    problems->setObjectName(u"problems"_s);
    auto *hex = new QCheckBox(tr("All in hex"));
    m_pause->setObjectName(u"pause"_s);
    m_pause->setIcon(icon("pause"));
    m_pause->setText(tr("Pause"));
    m_pause->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_pause->setAutoRaise(true);
    m_pause->setCheckable(true);
    connect(search, &QLineEdit::textChanged, m_filter,
            &QSortFilterProxyModel::setFilterFixedString);
    connect(problems, &QCheckBox::toggled, this,
            [this](bool only) { m_filter->setProblemsOnly(only); });
    connect(hex, &QCheckBox::toggled, m_model, &TrafficModel::setAllHex);

    auto *row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(search, 1);
    row->addWidget(problems);
    row->addWidget(hex);
    row->addStretch(1);
    row->addWidget(m_pause);
    connect(addPageAction(this, row, {"remove", tr("Clear")}), &QAction::triggered, m_model,
            &TrafficModel::clear);
    connect(addPageAction(this, row, {"copy", tr("Copy"), QKeySequence::Copy}), &QAction::triggered,
            this, [this] { QApplication::clipboard()->setText(text()); });
    connect(addPageAction(this, row, {"save", tr("Save…")}), &QAction::triggered, this,
            &FramesView::askToSave);
    return row;
}

void FramesView::buildTable()
{
    m_table->setModel(m_filter);
    m_table->setAccessibleName(tr("Frames"));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setMinimumSectionSize(0);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    QHeaderView *header = m_table->horizontalHeader();
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setHighlightSections(false);
    using Model = TrafficModel;
    fitColumns(m_table, {.texts = {Model::Device, Model::Frame},
                         .digits = {{Model::Time, 13},
                                    {Model::Device, 19},
                                    {Model::Kind, 13},
                                    {Model::Frame, 60},
                                    {Model::Meaning, 60},
                                    {Model::Response, 11}},
                         .stretch = Model::Meaning});

    // Only the user ends the following. A resize also moves the end out of view.
    const QScrollBar *bar = m_table->verticalScrollBar();
    connect(bar, &QScrollBar::actionTriggered, this,
            [this, bar] { m_following = bar->sliderPosition() >= bar->maximum() - 1; });
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &chosen) {
                if (!chosen.isEmpty())
                    m_following = chosen.last().bottom() == m_filter->rowCount() - 1;
            });
}

void FramesView::refresh()
{
    if (!isVisible() || m_pause->isChecked() || window()->isMinimized())
        return;

    m_model->catchUp();
    if (m_following)
        m_table->scrollToBottom();
}

QString FramesView::text() const
{
    const QItemSelectionModel *selection = m_table->selectionModel();
    QString lines;
    for (int row = 0; row < m_filter->rowCount(); ++row) {
        if (!selection->hasSelection() || selection->isRowSelected(row))
            lines += m_model->rowText(m_filter->mapToSource(m_filter->index(row, 0)).row()) + u'\n';
    }
    return lines;
}

void FramesView::saveTo(const QString &path)
{
    if (!m_pause->isChecked())
        m_model->catchUp();
    if (path.endsWith(u".txt", Qt::CaseInsensitive)) {
        m_table->clearSelection();
        if (const Status saved = writeWholeFile(path, text().toUtf8()); !saved)
            emit reported(Tone::Bad, saved.error().message);
        return;
    }
    Capture capture{.settings = m_settings};
    for (int row = 0; row < m_model->rowCount(); ++row)
        capture.entries.push_back(m_model->entry(row));
    if (const Result<qsizetype> saved = saveCapture(path, capture)) {
        emit reported(Tone::Good,
                      tr("Frames saved in %1: %2")
                          .arg(QDir::toNativeSeparators(path), QString::number(*saved)));
    } else {
        emit reported(Tone::Bad, saved.error().message);
    }
}

void FramesView::askToSave()
{
    const QStringList kinds = {tr("Captures (*.lccap)"), tr("Text files (*.txt)")};
    QFileDialog dialog(this, tr("Save the traffic"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(kinds);
    dialog.setDefaultSuffix(Capture::suffix);
    dialog.selectFile(QDateTime::currentDateTime().toString(u"'traffic' yyyy-MM-dd HHmm"));
    connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString &kind) {
        dialog.setDefaultSuffix(kind == kinds.last() ? "txt"_L1 : Capture::suffix);
    });
    if (dialog.exec() == QDialog::Accepted)
        saveTo(dialog.selectedFiles().value(0));
}

void FramesView::clear()
{
    m_model->clear();
}

void FramesView::standStill()
{
    m_model->catchUp();
    m_following = false;
    m_pause->hide();
}

} // namespace lc
