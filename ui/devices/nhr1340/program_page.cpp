#include "ui/devices/nhr1340/program_page.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/devices/nhr1340/parameters.h"
#include "core/site/live_device.h"
#include "ui/devices/nhr1340/profile_plot.h"
#include "ui/devices/nhr1340/program_model.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/code_page_chooser.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/page_actions.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QFileDialog>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QSpinBox>
#include <QTableView>

#include <algorithm>

namespace lc::nhr1340 {

ProgramPage::ProgramPage(LiveDevice &device, QWidget *parent)
    : ParameterPage(device, parent), m_segments(new ProgramModel(device, model(), this)),
      m_table(new QTableView), m_start(new QSpinBox), m_loop(new QSpinBox), m_unit(new QComboBox),
      m_total(new QLabel), m_use(hintLabel({})), m_codePage(new CodePageChooser)
{
    setUpTable();
    QBoxLayout *tools = makeTools();
    auto *column = new QVBoxLayout(this);
    column->addWidget(frame(tools, makeContent()));
    connect(m_codePage, &CodePageChooser::chosen, this, &ProgramPage::importFrom);
    connect(m_segments, &ProgramModel::proposed, this, &ProgramPage::propose);
    connect(m_segments, &ProgramModel::refreshed, this, &ProgramPage::showProgram);
    showProgram();
}

const Program &ProgramPage::program() const
{
    return m_segments->program();
}

void ProgramPage::importFrom(const TextFile &file)
{
    const Result<Program> imported = importProgram(file, program(), m_segments->rules());
    propose(imported);
    m_codePage->showFile(file);
    if (!imported)
        return;
    banner().showMessage(Tone::Info,
                         *imported == m_segments->onDevice()
                             ? tr("The file holds the same program as the controller.")
                             : tr("The program is imported. Apply writes it to the controller."));
}

void ProgramPage::exportTo(const QString &path)
{
    const Status saved = exportProgram(path, program(), m_segments->rules());
    banner().showMessage(saved ? Tone::Good : Tone::Bad,
                         saved
                             ? tr("The program is saved in %1").arg(QDir::toNativeSeparators(path))
                             : saved.error().message);
}

void ProgramPage::finishEditing()
{
    // A cell's editor commits when it loses the focus.
    m_table->setFocus();
}

void ProgramPage::goTo(const QString &name)
{
    for (int row = 0; row < segmentCount; ++row) {
        if (name == targetSymbol(row) || name == timeSymbol(row))
            m_table->selectRow(row);
    }
}

QBoxLayout *ProgramPage::makeTools()
{
    auto *row = new QHBoxLayout;
    const auto add = [&](const ActionLook &look, const std::function<void()> &work) {
        m_editActions << addPageAction(this, row, look);
        connect(m_editActions.back(), &QAction::triggered, this, [this, work] {
            finishEditing();
            work();
        });
    };
    addCommonTools(row);
    row->addSpacing(12);
    add({"add", tr("Insert"), Qt::Key_Insert}, [this] { insertSegment(); });
    add({"remove", tr("Delete"), QKeySequence::Delete}, [this] { deleteSegments(); });
    add({"up", tr("Move up"), Qt::ALT | Qt::Key_Up, Qt::ToolButtonIconOnly},
        [this] { moveSegments(-1); });
    add({"down", tr("Move down"), Qt::ALT | Qt::Key_Down, Qt::ToolButtonIconOnly},
        [this] { moveSegments(1); });
    add({"copy", tr("Copy"), QKeySequence::Copy}, [this] { copySegments(); });
    add({"report", tr("Paste"), QKeySequence::Paste}, [this] { paste(); });
    row->addStretch(1);
    add({"import", tr("Import CSV…")}, [this] { chooseImport(); });
    add({"export", tr("Export CSV…")}, [this] { chooseExport(); });
    return row;
}

QBoxLayout *ProgramPage::makeOptions()
{
    m_start->setRange(1, segmentCount);
    m_loop->setRange(0, segmentCount - 1);
    m_loop->setSpecialValueText(tr("None"));
    m_unit->addItems({tr("Seconds"), tr("Minutes")});
    m_total->setObjectName(u"total"_s);
    m_total->setFont(valueFont(font()));

    auto *row = new QHBoxLayout;
    const auto add = [&](const QString &symbol, const QString &text, QWidget *field) {
        auto *label = new QLabel(text);
        label->setBuddy(field);
        field->setObjectName(symbol);
        row->addWidget(label);
        row->addWidget(field);
        row->addSpacing(12);
    };
    add(u"STA"_s, tr("&Start at segment"), m_start);
    add(u"LOOP"_s, tr("&Loop back to"), m_loop);
    add(u"T-U"_s, tr("Time &unit"), m_unit);
    row->addStretch(1);
    row->addWidget(m_total);

    const auto take = [this] {
        propose(Program{program().segments, m_start->value(), m_loop->value(),
                        static_cast<TimeUnit>(m_unit->currentIndex())});
    };
    for (QSpinBox *box : {m_start, m_loop}) {
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this, take);
    }
    connect(m_unit, &QComboBox::currentIndexChanged, this, take);
    return row;
}

QWidget *ProgramPage::makeContent()
{
    auto *plot = new ProfilePlot(*m_segments);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentChanged, plot,
            [plot](const QModelIndex &current) { plot->setCurrentRow(current.row()); });
    connect(plot, &ProfilePlot::rowClicked, this, [this](int row) {
        m_table->setCurrentIndex(m_segments->index(row, ProgramModel::Target));
        m_table->setFocus();
    });

    auto *hints = new QVBoxLayout(new QWidget);
    hints->setContentsMargins({});
    hints->addWidget(m_use);
    hints->addWidget(hintLabel(
        tr("The manual does not say how a program runs. The plot assumes that each segment ramps "
           "to its target, the first from wherever the process is, and that LOOP 0 is no loop.")));
    auto *right = new QVBoxLayout;
    right->addWidget(plot, 1);
    right->addWidget(scrollingIfNarrow(hints->parentWidget()));
    auto *sides = new QHBoxLayout;
    sides->addWidget(m_table);
    sides->addLayout(right, 1);

    auto *content = new QWidget;
    auto *column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->addWidget(m_codePage);
    column->addLayout(makeOptions());
    column->addLayout(sides, 1);
    return content;
}

void ProgramPage::setUpTable()
{
    m_table->setModel(m_segments);
    m_table->setAccessibleName(tr("Segments"));
    m_table->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_table->setTabKeyNavigation(false);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->verticalHeader()->setHighlightSections(false);
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    m_table->verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    const int letter = fontMetrics().horizontalAdvance(u'0');
    using Model = ProgramModel;
    fitColumns(m_table, {.optional = {Model::Symbols},
                         .digits = {{Model::Target, 12}, {Model::Time, 12}, {Model::Note, 12}}});
    m_table->setFixedWidth(letter * (isScreenNarrow(this) ? 50 : 68));
    m_table->setCurrentIndex(m_segments->index(0, ProgramModel::Target));
}

void ProgramPage::propose(const Result<Program> &changed)
{
    if (changed)
        changeEdits(model().asPending(editsBetween(m_segments->onDevice(), *changed)));
    else
        banner().showMessage(Tone::Bad, changed.error().message);
}

void ProgramPage::showProgram()
{
    const Program &shown = program();
    const bool known = !shown.segments.empty();
    for (QAction *action : std::as_const(m_editActions))
        action->setEnabled(known);
    const std::array blockers = {QSignalBlocker(m_start), QSignalBlocker(m_loop),
                                 QSignalBlocker(m_unit)};
    for (QWidget *field : std::initializer_list<QWidget *>{m_start, m_loop, m_unit})
        field->setEnabled(known);
    m_start->setValue(shown.start);
    m_loop->setValue(shown.loop);
    m_unit->setCurrentIndex(static_cast<int>(shown.unit));

    const QString total = shown.loop == 0 ? tr("Total time: %1") : tr("Time of the first pass: %1");
    m_total->setText(known ? total.arg(clockText(shown.totalTime(), shown.unit)) : QString());
    m_use->setVisible(known);
    m_use->setText(numberOf(device().parameterValues(), u"PRO"_s) == 1
                       ? tr("The controller is set to follow this program (PRO is 1).")
                       : tr("The controller holds its fixed set value. To use the program, set PRO "
                            "to 1 under Settings."));
}

std::pair<int, int> ProgramPage::selectedRows() const
{
    const QItemSelection selection = m_table->selectionModel()->selection();
    if (selection.isEmpty())
        return {std::max(m_table->currentIndex().row(), 0), 1};
    const int first = std::ranges::min(selection, {}, &QItemSelectionRange::top).top();
    return {first,
            std::ranges::max(selection, {}, &QItemSelectionRange::bottom).bottom() - first + 1};
}

void ProgramPage::insertSegment()
{
    Program changed = program();
    const int row = std::min(selectedRows().first, changed.length());
    if (const Status inserted = changed.insert(row); !inserted) {
        propose(inserted.error());
        return;
    }
    propose(changed);
    m_table->setCurrentIndex(m_segments->index(row, ProgramModel::Target));
}

void ProgramPage::deleteSegments()
{
    Program changed = program();
    const auto [first, count] = selectedRows();
    changed.remove(first, count);
    propose(changed);
}

void ProgramPage::moveSegments(int by)
{
    const auto [first, count] = selectedRows();
    if (first + by < 0 || first + count + by > segmentCount)
        return;
    Program changed = program();
    const auto begin = changed.segments.begin() + first;
    if (by < 0)
        std::rotate(begin + by, begin, begin + count);
    else
        std::rotate(begin, begin + count, begin + count + by);
    propose(changed);
    const QModelIndex top = m_segments->index(first + by, ProgramModel::Target);
    m_table->setCurrentIndex(top);
    m_table->selectionModel()->select(
        QItemSelection(top, m_segments->index(top.row() + count - 1, ProgramModel::Time)),
        QItemSelectionModel::ClearAndSelect);
}

void ProgramPage::copySegments()
{
    const auto [first, count] = selectedRows();
    QString text;
    for (int row = first; row < first + count; ++row) {
        const Segment &segment = program().segments.at(row);
        text += u"%1\t%2\n"_s.arg(valueText(segment.target), QString::number(segment.time));
    }
    QGuiApplication::clipboard()->setText(text);
}

void ProgramPage::paste()
{
    const QString text = QGuiApplication::clipboard()->text();
    if (text.trimmed().isEmpty()) {
        banner().showMessage(Tone::Info, tr("There is nothing to paste. Copy two columns, targets "
                                            "and times, in your spreadsheet first."));
        return;
    }
    const bool onTime = m_table->currentIndex().column() == ProgramModel::Time;
    propose(pasteSegments(text, selectedRows().first,
                          onTime ? SegmentField::Time : SegmentField::Target, program(),
                          m_segments->rules()));
}

void ProgramPage::chooseImport()
{
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Import a program"), userFolder(u"Programs"_s),
                                     tr("CSV files (*.csv *.tsv *.txt)"));
    if (!path.isEmpty())
        importFrom(path);
}

void ProgramPage::chooseExport()
{
    const QString path = QFileDialog::getSaveFileName(
        this, tr("Export the program"),
        unusedPath(userFolder(u"Programs"_s), device().config().name, u"csv"_s),
        tr("CSV files (*.csv)"));
    if (!path.isEmpty())
        exportTo(path);
}

} // namespace lc::nhr1340
