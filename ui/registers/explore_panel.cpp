#include "ui/registers/explore_panel.h"

#include "core/base/text.h"
#include "core/devices/generic/map_csv.h"
#include "core/registers/guess.h"
#include "core/site/live_device.h"
#include "core/site/register_jobs.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/plain_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDir>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QTableWidget>

#include <algorithm>

namespace lc {

using registers::Block;
using registers::FoundBlock;

ExplorePanel::ExplorePanel(LiveDevice &device, QWidget *parent)
    : QWidget(parent), m_device(device), m_start(new QPushButton),
      m_sweep(new QCheckBox(tr("Try every address from"))),
      m_from(numberField(u"sweepFrom"_s, tr("First address to try"), 8)),
      m_to(numberField(u"sweepTo"_s, tr("Last address to try"), 8)),
      m_save(new QPushButton(icon("save"), tr("Save as a map…"))), m_progress(new QProgressBar),
      m_list(makePlainTable(tr("Blocks found"), {tr("Table"), tr("On the wire"), tr("Count")})),
      m_status(hintLabel(registers::latchWarning())), m_identity(hintLabel({}))
{
    m_start->setObjectName(u"explore"_s);
    m_sweep->setObjectName(u"sweep"_s);
    m_sweep->setToolTip(tr("Otherwise only round addresses are tried, which is much quicker"));
    m_from->setText(u"0"_s);
    m_to->setText(QString::number(registers::tableSize - 1));
    m_save->setObjectName(u"saveDraft"_s);
    m_progress->setRange(0, 1000);
    m_progress->setTextVisible(false);
    m_progress->setMaximumHeight(6);
    m_progress->setAccessibleName(tr("Progress"));
    m_list->setObjectName(u"blocks"_s);
    m_list->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    m_status->setObjectName(u"exploreStatus"_s);
    setTone(m_status, Tone::Warning);
    m_identity->setObjectName(u"identity"_s);
    m_identity->setTextInteractionFlags(Qt::TextSelectableByMouse);
    layOut();
    showState();

    connect(m_start, &QPushButton::clicked, this, &ExplorePanel::startOrStop);
    connect(m_sweep, &QCheckBox::toggled, this, &ExplorePanel::showState);
    connect(&device, &LiveDevice::stateChanged, this, &ExplorePanel::showState);
    connect(m_save, &QPushButton::clicked, this, &ExplorePanel::saveDraft);
    const auto choose = [this](int row) {
        if (row >= 0 && row < std::ssize(m_found.blocks))
            emit blockChosen(m_found.blocks[row].block);
    };
    connect(m_list, &QTableWidget::currentCellChanged, this, choose);
    connect(m_list, &QTableWidget::cellClicked, this, choose);
}

ExplorePanel::~ExplorePanel() = default;

void ExplorePanel::layOut()
{
    auto *row = new QHBoxLayout;
    row->addWidget(m_start);
    row->addSpacing(6);
    row->addWidget(m_sweep);
    row->addWidget(m_from);
    row->addWidget(new QLabel(tr("to")));
    row->addWidget(m_to);
    row->addStretch();
    row->addWidget(m_save);

    auto *words = new QVBoxLayout(new QWidget);
    words->setContentsMargins(6, 0, 0, 0);
    words->addWidget(m_status);
    words->addWidget(m_identity);
    words->addStretch();
    auto *side = new QScrollArea;
    side->setWidgetResizable(true);
    side->setFrameShape(QFrame::NoFrame);
    side->setFocusPolicy(Qt::NoFocus);
    side->setWidget(words->parentWidget());
    auto *results = new QHBoxLayout;
    results->addWidget(m_list, 1);
    results->addWidget(side, 1);

    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(0, 6, 0, 0);
    column->addLayout(row);
    column->addWidget(m_progress);
    column->addLayout(results, 1);
}

std::vector<Block> ExplorePanel::blocks() const
{
    std::vector<Block> all;
    std::ranges::transform(m_found.blocks, std::back_inserter(all), &FoundBlock::block);
    return all;
}

void ExplorePanel::startOrStop()
{
    if (isExploring()) {
        m_job->stop();
        return;
    }
    registers::ExploreOptions options{.sweep = m_sweep->isChecked()};
    if (options.sweep) {
        const qint64 from = parseInteger(m_from->text()).value_or(-1);
        const qint64 to = parseInteger(m_to->text()).value_or(-1);
        if (from < 0 || to < from || to >= registers::tableSize) {
            say(tr("Give two addresses from 0 to 65535, the lower one first."), true);
            return;
        }
        options.from = static_cast<int>(from);
        options.to = static_cast<int>(to);
    }
    m_earlier = m_found.blocks;
    std::erase_if(m_earlier, [&](const FoundBlock &known) {
        return known.block.end() > options.from && known.block.from <= options.to;
    });
    m_job = std::make_unique<ExploreJob>(m_device, options);
    connect(m_job.get(), &ExploreJob::progressed, this, &ExplorePanel::showProgress);
    connect(m_job.get(), &ExploreJob::finished, this, &ExplorePanel::showEnd);
    showProgress(0, {});
    showState();
}

void ExplorePanel::showProgress(double fraction, const registers::Exploration &found)
{
    const std::vector<Block> before = blocks();
    m_found = found;
    m_found.blocks.insert(m_found.blocks.end(), m_earlier.begin(), m_earlier.end());
    std::ranges::sort(m_found.blocks, {}, [](const FoundBlock &known) {
        return std::pair(std::ranges::find(registers::allTables, known.block.table),
                         known.block.from);
    });
    m_progress->setValue(static_cast<int>(fraction * m_progress->maximum()));
    say((QStringList(tr("Exploring… Requests: %1.").arg(found.requests)) + found.notes).join(u' '),
        false);
    QStringList lines;
    for (const registers::IdentityItem &item : found.identity)
        lines << u"%1: %2"_s.arg(item.label, item.text);
    m_identity->setText(lines.join(u'\n'));
    if (blocks() == before)
        return;

    const QSignalBlocker blocker(m_list);
    const int current = m_list->currentRow();
    m_list->setRowCount(0);
    for (const Block &block : blocks()) {
        const int row = addPlainRow(m_list, {registers::tableTitle(block.table), block.span(),
                                             QString::number(block.count)});
        if (current >= 0 && block == before.at(current))
            m_list->setCurrentCell(row, 0);
    }
    if (before.empty() && !found.blocks.empty())
        emit firstFound(found.blocks.front().block);
}

void ExplorePanel::showEnd(const Status &status)
{
    m_job.release()->deleteLater();
    QStringList sentences = {
        tr("Blocks: %1. Requests: %2.").arg(m_found.blocks.size()).arg(m_found.requests)};
    if (!status)
        sentences.prepend(status.error().message);
    else if (m_found.blocks.empty() && !m_sweep->isChecked())
        sentences << tr("None starts at a round address. Try every address of a range.");
    say((sentences + m_found.notes).join(u' '),
        !status && !status.failedWith(ErrorKind::Cancelled));
    if (status && m_found.identity.empty() && !m_device.config().passive)
        m_identity->setText(tr("The device gives no identity."));
    showState();
}

void ExplorePanel::showState()
{
    m_start->setText(isExploring() ? tr("Sto&p") : tr("Ex&plore"));
    m_start->setEnabled(isExploring() || m_device.state() != DeviceState::Stopped);
    m_sweep->setEnabled(!isExploring());
    for (QLineEdit *field : {m_from, m_to})
        field->setEnabled(!isExploring() && m_sweep->isChecked());
    m_save->setEnabled(!isExploring() && !m_found.blocks.empty());
    m_start->setToolTip(plainToolTip(registers::latchWarning()));
}

void ExplorePanel::say(const QString &text, bool trouble)
{
    m_status->setText(text);
    setTone(m_status, trouble ? Tone::Bad : Tone::Neutral);
}

void ExplorePanel::saveDraft()
{
    auto *dialog = new QFileDialog(this, tr("Save as a map"), {}, tr("CSV files (*.csv)"));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(u"csv"_s);
    connect(openDialog(dialog), &QFileDialog::fileSelected, this, [this](const QString &path) {
        const registers::Draft draft = registers::draftMap(m_found.blocks);
        const Status saved = generic::writeMap(draft.map).save(path);
        QString text = saved ? tr("Saved %1. Its types are guesses, and it has no scales.")
                                   .arg(QDir::toNativeSeparators(path))
                             : saved.error().message;
        if (saved && !draft.whole)
            text += u' ' + tr("It holds only the first %1 values.").arg(draft.map.entries().size());
        say(text, !saved);
    });
}

} // namespace lc
