#include "ui/site/channel_list_dialog.h"

#include "core/base/text.h"
#include "core/base/whole_file.h"
#include "core/site/live_device.h"
#include "ui/site/channel_grid.h"
#include "ui/site/channel_model.h"
#include "ui/widgets/code_page_chooser.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace lc {
namespace {

ChannelList channelListOf(const LiveDevice &device)
{
    std::vector<Point> points;
    for (const Series &series : device.source().series)
        points.push_back(series.point);
    return {points, device.config().points};
}

} // namespace

ChannelListDialog::ChannelListDialog(LiveDevice &device, QWidget *parent)
    : QDialog(parent), m_device(device), m_model(new ChannelModel(channelListOf(device), this)),
      m_grid(new ChannelGrid(m_model)), m_remark(hintLabel({})), m_codePage(new CodePageChooser)
{
    setWindowTitle(tr("Channel list of %1").arg(device.config().name));
    resize(1000, 660);
    // Below the grid and of a steady height, so that no cell moves while it is being edited.
    m_remark->setObjectName(u"remark"_s);
    m_remark->setMinimumHeight(2 * fontMetrics().lineSpacing() + 2);
    m_remark->setAlignment(Qt::AlignLeft | Qt::AlignTop);

    auto *column = new QVBoxLayout(this);
    column->addLayout(buildTools());
    column->addWidget(m_grid, 1);
    column->addWidget(m_codePage);
    column->addWidget(m_remark);
    column->addLayout(buildFoot());
    connect(m_model, &ChannelModel::dataChanged, this, &ChannelListDialog::showState);
    connect(m_grid->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &ChannelListDialog::showState);
    connect(m_codePage, &CodePageChooser::chosen, this, &ChannelListDialog::importFile);
    m_grid->setFocus();
    showState();
}

QLayout *ChannelListDialog::buildTools()
{
    auto *row = new QHBoxLayout;
    row->setSpacing(4);
    const auto add = [&](const char *drawing, const QString &text, const QList<QKeySequence> &keys,
                         const std::function<void()> &work) {
        auto *action = new QAction(icon(drawing), text, this);
        action->setShortcuts(keys);
        action->setToolTip(keys.value(0).toString(QKeySequence::NativeText));
        connect(action, &QAction::triggered, this, work);
        m_grid->addAction(action);
        auto *button = new QToolButton;
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
        row->addWidget(button);
        return action;
    };
    const auto filling = [this](ChannelList::Fill fill) {
        return [this, fill] {
            edit([fill](ChannelList &list, const QRect &cells) {
                return list.fillDown(cells, fill);
            });
        };
    };
    const auto usual = &QKeySequence::keyBindings;
    add("down", tr("Fill down"), {Qt::CTRL | Qt::Key_D}, filling(ChannelList::Fill::Copy));
    add("add", tr("Count up"), {Qt::CTRL | Qt::SHIFT | Qt::Key_D},
        filling(ChannelList::Fill::CountUp));
    add("copy", tr("Copy"), usual(QKeySequence::Copy), [this] { copy(); });
    add("import", tr("Paste"), usual(QKeySequence::Paste), [this] { paste(); });
    // Not the standard keys: on some systems Ctrl+D is among them.
    add("remove", tr("Clear"), {Qt::Key_Delete, Qt::Key_Backspace}, [this] { clearCells(); });
    m_undo = add("undo", tr("Undo"), usual(QKeySequence::Undo), [this] {
        m_grid->block();
        m_model->undo();
    });
    m_redo = add("redo", tr("Redo"), {Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z},
                 [this] { m_model->redo(); });
    m_grid->setContextMenuPolicy(Qt::ActionsContextMenu);
    row->addStretch();
    return row;
}

QLayout *ChannelListDialog::buildFoot()
{
    auto *importButton = new QPushButton(icon("folder"), tr("&Import…"));
    auto *saveButton = new QPushButton(icon("export"), tr("&Save as CSV…"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    makePrimary(buttons->button(QDialogButtonBox::Ok));
    connect(importButton, &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(this, tr("Import a channel list"), {},
                                                          tr("CSV files (*.csv *.tsv *.txt)"));
        if (!path.isEmpty())
            importFile(path);
    });
    connect(saveButton, &QPushButton::clicked, this, &ChannelListDialog::saveList);
    connect(buttons, &QDialogButtonBox::accepted, this, &ChannelListDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ChannelListDialog::reject);

    auto *row = new QHBoxLayout;
    for (QPushButton *button : {importButton, saveButton}) {
        button->setAutoDefault(false);
        row->addWidget(button);
    }
    row->addWidget(buttons, 1);
    return row;
}

void ChannelListDialog::edit(const std::function<Status(ChannelList &, const QRect &)> &change)
{
    const QRect cells = m_grid->block();
    if (cells.isEmpty())
        return;
    if (const Status done = m_model->edit([&](ChannelList &list) { return change(list, cells); }))
        showState();
    else
        complain(done.error().message);
}

void ChannelListDialog::copy()
{
    const QRect cells = m_grid->block();
    QApplication::clipboard()->setText(m_model->list().copy(cells));
}

void ChannelListDialog::paste()
{
    edit([](ChannelList &list, const QRect &cells) {
        return list.paste(QApplication::clipboard()->text(), cells);
    });
    m_codePage->showFile();
}

void ChannelListDialog::clearCells()
{
    edit([](ChannelList &list, const QRect &cells) {
        list.clear(cells);
        return Status();
    });
}

void ChannelListDialog::importFile(const TextFile &file)
{
    edit([&](ChannelList &list, const QRect &) {
        Result<CsvReader> reader = CsvReader::open(file, channelListFormat());
        return reader ? list.read(*reader) : reader.error();
    });
    m_codePage->showFile(file);
}

void ChannelListDialog::saveList()
{
    m_grid->block();
    const QString path = QFileDialog::getSaveFileName(
        this, tr("Save the channel list"), u"channels.csv"_s, tr("CSV files (*.csv *.tsv *.txt)"));
    if (path.isEmpty())
        return;
    if (const Status saved = writeWholeFile(path, m_model->list().csv()); !saved)
        complain(saved.error().message);
}

void ChannelListDialog::accept()
{
    m_grid->block();
    const Result<PointSetups> setups = m_model->list().setups();
    if (!setups) {
        const QPoint first = m_model->list().faults().front();
        m_grid->setCurrentIndex(m_model->index(first.y(), first.x()));
        m_grid->setFocus();
        complain(tr("Nothing was applied. %1").arg(m_model->remarkAt(first)));
        return;
    }
    DeviceConfig config = m_device.config();
    config.points = *setups;
    if (const Status changed = m_device.reconfigure(config); !changed)
        complain(changed.error().message);
    else
        QDialog::accept();
}

void ChannelListDialog::reject()
{
    m_grid->block();
    if (!m_model->isEdited()) {
        QDialog::reject();
        return;
    }
    askFirst(this, tr("The changes to the channel list have not been applied."),
             tr("Discard changes"), [this] { done(Rejected); });
}

/// The current cell's remark, else the first fault, else the first warning.
void ChannelListDialog::showState()
{
    m_undo->setEnabled(m_model->canUndo());
    m_redo->setEnabled(m_model->canRedo());
    const ChannelList &list = m_model->list();
    std::vector<QPoint> marked = list.faults();
    const std::size_t faults = marked.size();
    for (int row = 0; row < list.rowCount() && faults == 0; ++row) {
        for (const auto &[column, warning] : list.row(row).warnings)
            marked.emplace_back(column, row);
    }
    if (marked.empty()) {
        setTone(m_remark, Tone::Neutral);
        m_remark->setText(tr("Type in a cell, or paste from a spreadsheet. Select a cell and those "
                             "below it to fill them: Count up makes TT-101, TT-102 and so on."));
        return;
    }
    const QModelIndex current = m_grid->currentIndex();
    QString text =
        current.isValid() ? m_model->remarkAt({current.column(), current.row()}) : QString();
    if (text.isEmpty())
        text = m_model->remarkAt(marked.front());
    setTone(m_remark, faults > 0 ? Tone::Bad : Tone::Warning);
    m_remark->setText(faults > 1 ? text + u' ' + tr("Cells to mend: %1.").arg(faults) : text);
}

void ChannelListDialog::complain(const QString &text)
{
    setTone(m_remark, Tone::Bad);
    m_remark->setText(text);
}

} // namespace lc
