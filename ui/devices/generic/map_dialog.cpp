#include "ui/devices/generic/map_dialog.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/devices/generic/map_csv.h"
#include "ui/devices/generic/map_view.h"
#include "ui/settings/snapshot_command.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/page_actions.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileDialog>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QUndoStack>

#include <algorithm>
#include <set>

namespace lc::generic {
namespace {

/// There is always an empty row at the end to type into.
MapRows withEmptyRow(MapRows rows)
{
    if (rows.empty() || rows.back() != MapRow())
        rows.emplace_back();
    return rows;
}

} // namespace

MapDialog::MapDialog(const QString &text, QWidget *parent)
    : QDialog(parent), m_model(new MapModel(this)), m_view(new MapView(m_model)),
      m_undo(new QUndoStack(this)), m_banner(new Banner), m_addresses(hintLabel({}))
{
    setWindowTitle(tr("Register map"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    makePrimary(buttons->button(QDialogButtonBox::Ok));
    connect(buttons, &QDialogButtonBox::accepted, this, &MapDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &MapDialog::reject);
    connect(m_model, &MapModel::edited, this, &MapDialog::change);

    auto *column = new QVBoxLayout(this);
    column->addWidget(hintLabel(
        tr("Each row needs a name and an address: a PLC number such as 40001 or 30001, or hex as "
           "on the wire such as 0x0002. The value is raw × scale + offset. Rows with access rw "
           "become settings.")));
    column->addLayout(makeActions());
    column->addWidget(m_banner);
    column->addWidget(m_view, 1);
    column->addWidget(m_addresses);
    column->addWidget(buttons);
    resize(1100, 580);

    const Result<MapRows> rows =
        text.trimmed().isEmpty() ? MapRows() : pasteRows({}, 0, NameColumn, text);
    showRows(withEmptyRow(rows ? *rows : MapRows()));
    if (!rows)
        m_banner->showMessage(Tone::Bad, rows.error().message);
    m_view->setCurrentIndex(m_model->index(0, 0));
    m_view->setFocus();
}

QLayout *MapDialog::makeActions()
{
    auto *row = new QHBoxLayout;
    const auto add = [&](const ActionLook &look, const std::function<void()> &act) {
        connect(addPageAction(this, row, look), &QAction::triggered, this, [this, act] {
            m_view->finishEditing();
            act();
        });
    };
    add({"add", tr("Insert row"), Qt::Key_Insert}, [this] { addRow(); });
    add({"remove", tr("Remove rows"), Qt::CTRL | Qt::Key_Delete}, [this] { removeRows(); });
    add({"copy", tr("Paste"), QKeySequence::Paste}, [this] { paste(); });
    addUndoActions(this, row, m_undo);
    row->addStretch();
    add({"import", tr("Import CSV…"), QKeySequence::Open}, [this] { chooseFile(false); });
    add({"export", tr("Export CSV…"), QKeySequence::Save}, [this] { chooseFile(true); });

    QAction *clear =
        m_view->addAction(tr("Clear cells"), QKeySequence::Delete, this, &MapDialog::clearCells);
    clear->setShortcutContext(Qt::WidgetShortcut);
    return row;
}

QString MapDialog::text() const
{
    return mapText(m_model->map());
}

void MapDialog::chooseFile(bool forExport)
{
    if (forExport && !isSound())
        return;
    const QString folder = userFolder(u"Maps"_s);
    auto *dialog = new QFileDialog(
        this, forExport ? tr("Export the register map") : tr("Import a register map"),
        forExport ? unusedPath(folder, tr("Register map"), u"csv"_s) : folder);
    dialog->setNameFilters({tr("CSV files (*.csv *.tsv *.txt)"), tr("All files (*)")});
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(forExport ? QFileDialog::AcceptSave : QFileDialog::AcceptOpen);
    dialog->setFileMode(forExport ? QFileDialog::AnyFile : QFileDialog::ExistingFile);
    dialog->setDefaultSuffix(forExport ? u"csv"_s : QString());
    connect(dialog, &QFileDialog::fileSelected, this,
            forExport ? &MapDialog::exportTo : &MapDialog::importFrom);
    dialog->open();
}

void MapDialog::importFrom(const QString &path)
{
    const Result<MapRows> rows = loadRows(path);
    if (!rows) {
        m_banner->showMessage(Tone::Bad, rows.error().message);
        return;
    }
    change(*rows);
    if (isSound())
        m_banner->showMessage(Tone::Good, tr("Rows imported: %1.").arg(rows->size()));
}

void MapDialog::exportTo(const QString &path)
{
    if (!isSound())
        return;
    if (const Status saved = writeMap(m_model->map()).save(path))
        m_banner->showMessage(Tone::Good, tr("Saved %1.").arg(QDir::toNativeSeparators(path)));
    else
        m_banner->showMessage(Tone::Bad, saved.error().message);
}

void MapDialog::change(MapRows rows)
{
    rows = withEmptyRow(std::move(rows));
    if (rows != m_model->rows()) {
        m_undo->push(new SnapshotCommand<MapRows>(
            m_model->rows(), std::move(rows), [this](const MapRows &state) { showRows(state); }));
    }
}

void MapDialog::showRows(const MapRows &rows)
{
    m_banner->clear();
    m_model->setRows(rows);
    m_addresses->setText(m_model->map().howAddressesAreRead().join(u'\n'));
}

void MapDialog::addRow()
{
    MapRows rows = m_model->rows();
    const int at = std::max(m_view->currentIndex().row(), 0);
    if (rows.at(at) != MapRow())
        rows.emplace(rows.begin() + at);
    change(rows);
    m_view->setFocus();
    m_view->setCurrentIndex(m_model->index(at, NameColumn));
    m_view->edit(m_view->currentIndex());
}

void MapDialog::removeRows()
{
    std::set<int, std::greater<>> chosen;
    for (const QModelIndex &index : m_view->selectionModel()->selectedIndexes())
        chosen.insert(index.row());
    MapRows rows = m_model->rows();
    for (const int row : chosen)
        rows.erase(rows.begin() + row);
    change(rows);
    if (!chosen.empty())
        m_view->setCurrentIndex(
            m_model->index(std::min(*chosen.rbegin(), m_model->rowCount() - 1), 0));
}

void MapDialog::clearCells()
{
    MapRows rows = m_model->rows();
    for (const QModelIndex &index : m_view->selectionModel()->selectedIndexes()) {
        if (index.column() < ColumnCount)
            rows.at(index.row()).at(index.column()).clear();
    }
    change(rows);
}

void MapDialog::paste()
{
    const QModelIndex current = m_view->currentIndex();
    const auto first =
        static_cast<Column>(current.column() < ColumnCount ? std::max(current.column(), 0) : 0);
    const Result<MapRows> rows = pasteRows(m_model->rows(), std::max(current.row(), 0), first,
                                           QGuiApplication::clipboard()->text());
    if (rows)
        change(*rows);
    else
        m_banner->showMessage(Tone::Bad, rows.error().message);
}

bool MapDialog::isSound()
{
    m_view->finishEditing();
    const QModelIndex problem = m_model->firstProblem();
    if (problem.isValid()) {
        m_banner->showMessage(
            Tone::Bad,
            tr("Row %1: %2")
                .arg(QString::number(problem.row() + 1),
                     problem.siblingAtColumn(MapModel::meaningColumn).data().toString()));
        m_view->setCurrentIndex(problem);
    } else if (m_model->map().entries().empty()) {
        m_banner->showMessage(Tone::Bad, tr("The map is empty. Type a name and an address, or "
                                            "import a file."));
    } else {
        return true;
    }
    m_view->setFocus();
    return false;
}

void MapDialog::accept()
{
    if (isSound())
        QDialog::accept();
}

void MapDialog::reject()
{
    if (m_undo->isClean())
        QDialog::reject();
    else
        askFirst(this, tr("Discard your changes to the map?"), tr("Discard"),
                 [this] { done(Rejected); });
}

} // namespace lc::generic
