#include "ui/devices/generic/map_dialog.h"

#include "core/base/application.h"
#include "core/base/text.h"
#include "core/devices/generic/map_csv.h"
#include "core/devices/generic/saved_maps.h"
#include "ui/devices/generic/import_dialog.h"
#include "ui/devices/generic/map_table.h"
#include "ui/devices/generic/map_view.h"
#include "ui/settings/snapshot_command.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/code_page_chooser.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/page_actions.h"

#include <QAction>
#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileDialog>
#include <QGuiApplication>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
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

/// Whether pasted cells are a table of their own, and no mere block for the cells at the cursor.
bool isWholeTable(const SourceTable &table, Column first)
{
    if (table.hasHeader())
        return true;
    const Columns columns = understandColumns(table, {});
    const auto stands = [&columns](Role role, Column ours) {
        return columns.find(role).value_or(ours) == ours;
    };
    return first == NameColumn && table.width() > 1 && columns.addressColumn() &&
           !(stands(Role::Address, AddressColumn) && stands(Role::Type, TypeColumn) &&
             stands(Role::Unit, UnitColumn) && stands(Role::Table, TableColumn) &&
             stands(Role::Access, AccessColumn));
}

} // namespace

MapDialog::MapDialog(const QString &text, std::optional<DeviceReach> reach, QWidget *parent)
    : QDialog(parent), m_reach(std::move(reach)), m_model(new MapModel(this)),
      m_table(new MapTable(m_model, m_reach)), m_view(m_table->view()),
      m_undo(new QUndoStack(this)), m_banner(new Banner), m_codePage(new CodePageChooser),
      m_addresses(hintLabel({}))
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
           "on the wire such as 0x0002; 40001.3 is a bit. The value is raw × scale + offset. Rows "
           "with access rw "
           "become settings.")));
    column->addLayout(makeActions());
    column->addWidget(m_banner);
    column->addWidget(m_codePage);
    connect(m_codePage, &CodePageChooser::chosen, this, &MapDialog::readAgain);
    column->addWidget(m_table, 1);
    column->addWidget(m_addresses);
    column->addWidget(buttons);
    resize(1240, 620);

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
    auto *saved = new QPushButton(icon("folder"), tr("&Saved maps"));
    saved->setObjectName(u"savedMaps"_s);
    saved->setAutoDefault(false);
    saved->setMenu(new QMenu(saved));
    connect(saved->menu(), &QMenu::aboutToShow, this,
            [this, saved] { fillSavedMaps(saved->menu()); });
    row->addWidget(saved);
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

void MapDialog::fillSavedMaps(QMenu *menu)
{
    menu->clear();
    for (const QString &name : savedMapNames()) {
        menu->addAction(QString(name).replace(u'&', u"&&"_s), this,
                        [this, name] { importFrom(savedMapPath(name).value_or(name)); });
    }
    menu->addSeparator();
    menu->addAction(icon("save"), tr("Save this map as…"), this, &MapDialog::askForName);
}

void MapDialog::askForName()
{
    if (!isSound())
        return;
    auto *dialog = new QInputDialog(this);
    dialog->setWindowTitle(tr("Save this map"));
    dialog->setLabelText(
        tr("A name by which to choose it for the next device, such as its model:"));
    connect(openDialog(dialog), &QInputDialog::textValueSelected, this,
            [this](const QString &name) {
                if (savedMapPath(name))
                    askFirst(this, tr("Replace the saved map \"%1\"?").arg(name), tr("Replace"),
                             [this, name] { saveAs(name); });
                else
                    saveAs(name);
            });
}

void MapDialog::saveAs(const QString &name)
{
    if (const Status saved = saveMapAs(m_model->map(), name))
        m_banner->showMessage(Tone::Good,
                              tr("\"%1\" is now under Saved maps.").arg(name.simplified()));
    else
        m_banner->showMessage(Tone::Bad, saved.error().message);
}

void MapDialog::chooseFile(bool forExport)
{
    if (forExport && !isSound())
        return;
    const QString folder = savedMapsFolder();
    auto *dialog = new QFileDialog(
        this, forExport ? tr("Export the register map") : tr("Import a register map"),
        forExport ? unusedPath(folder, tr("Register map"), u"csv"_s) : folder);
    dialog->setNameFilters({tr("CSV files (*.csv *.tsv *.txt)"), tr("All files (*)")});
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(forExport ? QFileDialog::AcceptSave : QFileDialog::AcceptOpen);
    dialog->setFileMode(forExport ? QFileDialog::AnyFile : QFileDialog::ExistingFile);
    dialog->setDefaultSuffix(forExport ? u"csv"_s : QString());
    connect(dialog, &QFileDialog::fileSelected, this, [this, forExport](const QString &path) {
        if (forExport)
            exportTo(path);
        else
            importFrom(path);
    });
    dialog->open();
}

void MapDialog::importFrom(const TextFile &file)
{
    m_answers = {};
    readAgain(file);
}

void MapDialog::readAgain(const TextFile &file)
{
    const Result<SourceTable> table = SourceTable::load(file);
    m_codePage->showFile(table ? TextFile() : file);
    if (table)
        importTable(*table, std::nullopt, file);
    else
        m_banner->showMessage(Tone::Bad, table.error().message);
}

void MapDialog::importTable(const SourceTable &table, std::optional<int> before,
                            const TextFile &file)
{
    const auto take = [this, before](const MapRows &imported, qsizetype leftOut) {
        MapRows rows = before ? m_model->rows() : MapRows();
        rows.insert(rows.begin() + before.value_or(0), imported.begin(), imported.end());
        m_table->showAllRows();
        change(rows);
        if (isSound()) {
            m_banner->showMessage(
                leftOut > 0 ? Tone::Warning : Tone::Good,
                leftOut > 0
                    ? tr("Rows imported: %1. Left out: %2.").arg(imported.size()).arg(leftOut)
                    : tr("Rows imported: %1.").arg(imported.size()));
        }
    };
    if (understandColumns(table, {}).kinship == Kinship::Own && !file.isNotUnicode()) {
        const MapImport import = importMap(table);
        if (import.ignored.isEmpty() && import.rows.size() == import.map.entries().size() &&
            !import.rows.empty()) {
            take(import.soundRows(), 0);
            return;
        }
    }
    std::optional<DeviceReach> reach = m_reach;
    if (reach)
        reach->connected = m_table->readsLive();
    // The page reads in its place meanwhile.
    m_table->setReadsLive(false);
    auto *page = openDialog(new ImportDialog(table, m_answers, reach, this));
    page->codePage()->showFile(file);
    connect(page->codePage(), &CodePageChooser::chosen, this, [this, page](const TextFile &again) {
        m_answers = page->answers();
        page->reject();
        readAgain(again);
    });
    connect(page, &QDialog::finished, this, [this, page, take](int outcome) {
        m_table->setReadsLive(page->readsLive());
        if (outcome == Accepted)
            take(page->imported().soundRows(), page->imported().faultCount());
    });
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
    m_table->showAllRows();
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
    const int row = std::max(current.row(), 0);
    const QString pasted = QGuiApplication::clipboard()->text();
    if (const auto table = SourceTable::fromText(pasted); table && isWholeTable(*table, first)) {
        m_answers = {};
        importTable(*table, row);
        return;
    }
    // Rows that the filter hides must not be pasted over unseen.
    m_table->showAllRows();
    const Result<MapRows> rows = pasteRows(m_model->rows(), row, first, pasted);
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
        if (m_view->isRowHidden(problem.row()))
            m_table->showAllRows();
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
