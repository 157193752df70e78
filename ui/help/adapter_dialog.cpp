#include "ui/help/adapter_dialog.h"

#include "core/base/text.h"
#include "core/bus/port.h"
#include "ui/site/line_picker.h"
#include "ui/site/workspace.h"
#include "ui/widgets/background_task.h"
#include "ui/widgets/banner.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QTableWidget>

namespace lc {
namespace {

constexpr QLatin1StringView adapterResultKey("help/adapterTest");

} // namespace

AdapterDialog::AdapterDialog(Workspace &workspace, QWidget *parent, LinkFactory makeLink)
    : QDialog(parent), m_workspace(workspace), m_makeLink(std::move(makeLink)),
      m_form(new QFormLayout), m_first(new LinePicker(workspace)), m_method(new QComboBox),
      m_wiring(hintLabel({})), m_second(new LinePicker(workspace)),
      m_offLine(new QCheckBox(tr("The adapter is &off the plant's line"))),
      m_table(new QTableWidget), m_verdict(new Banner), m_start(new QPushButton(tr("&Test")))
{
    setWindowTitle(tr("Test the adapter"));
    resize(660, 540);
    auto *warning = new Banner;
    warning->setClosable(false);
    warning->showMessage(Tone::Warning, adapterCheckWarning());
    m_first->setObjectName(u"first"_s);
    m_first->offerSerialOnly();
    m_second->setObjectName(u"second"_s);
    m_second->offerSerialOnly();
    if (const std::vector<PortInfo> ports = workspace.ports(); ports.size() > 1 && ports[1].usb) {
        m_first->setLine(ports[0].address());
        m_second->setLine(ports[1].address());
    }
    m_method->setObjectName(u"method"_s);
    m_method->addItems({tr("A loop-back plug"), tr("A second adapter")});
    m_offLine->setObjectName(u"offLine"_s);
    m_form->addRow(tr("&Port"), m_first);
    m_form->addRow(tr("T&hrough"), m_method);
    m_form->addRow(tr("&Second port"), m_second);
    m_form->addRow(QString(), m_wiring);
    m_form->addRow(QString(), m_offLine);

    m_table->setAccessibleName(tr("Results"));
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    showRows(AdapterReport().table());
    m_verdict->setObjectName(u"verdict"_s);
    m_verdict->setClosable(false);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_start->setObjectName(u"start"_s);
    buttons->addButton(m_start, QDialogButtonBox::ActionRole);
    makePrimary(m_start);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(warning);
    layout->addLayout(m_form);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_verdict);
    layout->addWidget(buttons);

    showChoice();
    connect(m_method, &QComboBox::currentIndexChanged, this, &AdapterDialog::showChoice);
    connect(m_offLine, &QCheckBox::toggled, this, &AdapterDialog::showChoice);
    // The user vouched for the adapters that were chosen then.
    const auto askAgain = [this] { m_offLine->setChecked(false); };
    connect(m_method, &QComboBox::currentIndexChanged, this, askAgain);
    for (const LinePicker *picker : {m_first, m_second})
        connect(picker, &LinePicker::changed, this, askAgain);
    connect(m_start, &QPushButton::clicked, this, &AdapterDialog::start);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QString AdapterDialog::lastResult()
{
    return QSettings().value(adapterResultKey).toString();
}

bool AdapterDialog::usesTwo() const
{
    return m_method->currentIndex() == 1;
}

void AdapterDialog::showChoice()
{
    m_form->setRowVisible(m_second, usesTwo());
    m_wiring->setText(usesTwo() ? tr("RS-485: join A to A and B to B. RS-232: use a crossed cable.")
                                : tr("RS-232: join pins 2 and 3. RS-422: T+ to R+, T- to R-. "
                                     "Two-wire RS-485 needs a second adapter."));
    m_start->setEnabled(m_offLine->isChecked());
}

Result<std::vector<LinkAddress>> AdapterDialog::chosenLines() const
{
    std::vector<LinkAddress> lines;
    for (const LinePicker *picker : {m_first, m_second}) {
        if (picker == m_second && !usesTwo())
            break;
        const Result<LinkAddress> line = picker->line();
        if (!line)
            return line.error();
        if (!lines.empty() && lines.front().sameLine(*line))
            return Error{ErrorKind::Invalid, tr("Choose two different ports.")};
        if (m_workspace.station().isListenOnly(*line))
            return listenOnlyError();
        for (const LiveDevice *device : m_workspace.station().devicesOn(*line)) {
            if (device->state() != DeviceState::Stopped)
                return Error{ErrorKind::Invalid, tr("%1 is connected on %2. Disconnect it first.")
                                                     .arg(device->config().name, line->name)};
        }
        lines.push_back(*line);
    }
    return lines;
}

void AdapterDialog::start()
{
    const Result<std::vector<LinkAddress>> chosen = chosenLines();
    showRows(AdapterReport().table());
    m_verdict->clear();
    if (!chosen) {
        m_verdict->showMessage(Tone::Bad, chosen.error().message);
        return;
    }
    m_start->setEnabled(false);
    BackgroundTask::run(
        this, tr("Testing %1…").arg(chosen->front().name),
        [lines = *chosen, make = m_makeLink](const Progress &progress) {
            const std::unique_ptr<Link> second = lines.size() > 1 ? make(lines.back()) : nullptr;
            return checkAdapter(*make(lines.front()), second.get(), adapterCheckBauds(), progress);
        },
        [this, lines = *chosen](const Result<AdapterReport> &report) { finish(lines, report); });
}

void AdapterDialog::finish(const std::vector<LinkAddress> &lines,
                           const Result<AdapterReport> &report)
{
    // The next adapter may be plugged in under the same name.
    m_offLine->setChecked(false);
    showChoice();
    if (report.failedWith(ErrorKind::Cancelled))
        return;
    QStringList text = {QDateTime::currentDateTime().toString(Qt::ISODate)};
    for (const LinkAddress &line : lines)
        text.front() += u'\t' + line.name;
    if (report) {
        showRows(report->table());
        for (const QStringList &row : report->table())
            text << row.join(u'\t');
    }
    text << (report ? report->verdict() : report.error().message);
    m_verdict->showMessage(report && report->passed() ? Tone::Good : Tone::Bad, text.back());
    QSettings().setValue(adapterResultKey, text.join(u'\n'));
}

void AdapterDialog::showRows(const std::vector<QStringList> &rows)
{
    m_table->setColumnCount(static_cast<int>(rows.front().size()));
    m_table->setHorizontalHeaderLabels(rows.front());
    m_table->setRowCount(static_cast<int>(rows.size()) - 1);
    for (int row = 0; row < m_table->rowCount(); ++row) {
        for (int column = 0; column < m_table->columnCount(); ++column) {
            auto *item = new QTableWidgetItem(rows.at(row + 1).at(column));
            item->setTextAlignment(Qt::AlignCenter);
            m_table->setItem(row, column, item);
        }
    }
}

} // namespace lc
