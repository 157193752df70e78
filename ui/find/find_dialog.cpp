#include "ui/find/find_dialog.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/devices/registry.h"
#include "core/simulator/sim_type.h"
#include "ui/find/network_dialog.h"
#include "ui/listen/listen_dialog.h"
#include "ui/site/line_picker.h"
#include "ui/site/line_scan.h"
#include "ui/site/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace lc {
namespace {

constexpr int progressSteps = 1000;
enum ResultColumn { ModelColumn, EndpointColumn, ButtonColumn };

QLabel *labelFor(const QString &text, QWidget *field)
{
    auto *label = new QLabel(text);
    label->setBuddy(field);
    return label;
}

} // namespace

FindDialog::FindDialog(Workspace &workspace, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_line(new LinePicker(workspace)),
      m_start(new QPushButton), m_addresses(new QLineEdit), m_parity(new QComboBox),
      m_progress(new QProgressBar),
      m_activity(hintLabel(tr("A scan only reads. It changes nothing on any device."))),
      m_results(new QTreeWidget), m_connectAll(new QPushButton(tr("Connect &all"))),
      m_banner(new Banner)
{
    setWindowTitle(tr("Find devices"));
    resize(760, 460);
    m_start->setObjectName(u"scan"_s);
    m_start->setDefault(true);
    makePrimary(m_start);
    m_addresses->setObjectName(u"addresses"_s);
    m_addresses->setPlaceholderText(tr("Automatic"));
    m_addresses->setToolTip(tr("1-32, and up to 247 where a device is found. Or name them, such as "
                               "1-255 or 1,5,17."));
    m_parity->addItems({tr("None or even"), tr("None"), tr("Even"), tr("Odd")});
    m_progress->setRange(0, progressSteps);
    m_progress->setTextVisible(false);
    m_progress->setMaximumHeight(6);
    m_progress->setAccessibleName(tr("Progress"));
    m_results->setAccessibleName(tr("Devices found"));
    m_results->setHeaderLabels({tr("Device"), tr("Answers at"), QString()});
    m_results->setRootIsDecorated(false);
    m_results->header()->setStretchLastSection(false);
    m_results->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_results->header()->setSectionResizeMode(EndpointColumn, QHeaderView::Stretch);
    m_connectAll->setObjectName(u"connectAll"_s);
    layOut();
    connect(m_start, &QPushButton::clicked, this, &FindDialog::startOrStop);
    connect(m_connectAll, &QPushButton::clicked, this, &FindDialog::connectAll);
    showState();
}

FindDialog::~FindDialog() = default;

void FindDialog::layOut()
{
    auto *form = new QGridLayout;
    form->addWidget(labelFor(tr("&Port"), m_line), 0, 0);
    form->addWidget(m_line, 0, 1, 1, 4);
    form->addWidget(m_start, 0, 5);
    form->addWidget(labelFor(tr("A&ddresses"), m_addresses), 1, 0);
    form->addWidget(m_addresses, 1, 1);
    form->addWidget(labelFor(tr("Pa&rity"), m_parity), 1, 2);
    form->addWidget(m_parity, 1, 3);
    auto *listen = new QPushButton(tr("&Listen"));
    listen->setObjectName(u"listenInstead"_s);
    listen->setAutoDefault(false);
    connect(listen, &QPushButton::clicked, this, &FindDialog::listenInstead);
    QLabel *when = hintLabel(tr("Is a PLC the master of this line?"));
    when->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    form->addWidget(when, 1, 4);
    form->addWidget(listen, 1, 5);
    form->setColumnStretch(4, 1);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton *ethernet =
        buttons->addButton(tr("Find &Ethernet devices…"), QDialogButtonBox::ResetRole);
    ethernet->setObjectName(u"findEthernet"_s);
    connect(ethernet, &QPushButton::clicked, this, &FindDialog::findEthernetDevices);
    buttons->addButton(m_connectAll, QDialogButtonBox::ActionRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addSpacing(4);
    layout->addWidget(m_progress);
    layout->addWidget(m_activity);
    layout->addWidget(m_results, 1);
    layout->addWidget(m_banner);
    layout->addWidget(buttons);
}

void FindDialog::findEthernetDevices()
{
    auto *dialog = openDialog(new NetworkDialog(m_workspace, ownSubnets(), this));
    connect(dialog, &NetworkDialog::added, this, &FindDialog::added);
    connect(dialog, &NetworkDialog::lineChosen, m_line, &LinePicker::setLine);
    connect(dialog, &QDialog::accepted, this, &QDialog::accept);
}

void FindDialog::listenInstead()
{
    if (isScanning())
        startOrStop();
    const Result<LinkAddress> line = m_line->line();
    const ListenDialog *dialog =
        ListenDialog::openOn(m_workspace, line ? std::optional(*line) : std::nullopt, this);
    connect(dialog, &ListenDialog::added, this, &FindDialog::added);
    connect(dialog, &QDialog::accepted, this, &QDialog::accept);
}

void FindDialog::done(int result)
{
    m_scan.reset();
    QDialog::done(result);
}

void FindDialog::startOrStop()
{
    m_stopped = isScanning();
    if (m_stopped) {
        m_scan->stop();
        return;
    }
    const Result<LinkAddress> line = m_line->line();
    const std::optional<std::vector<int>> addresses =
        m_addresses->text().trimmed().isEmpty() ? std::vector<int>()
                                                : parseIntegerList(m_addresses->text(), 1, 255);
    if (!line || !addresses) {
        m_banner->showMessage(Tone::Bad,
                              line ? tr("Write addresses from 1 to 255, such as 1-32 or 1,5,17.")
                                   : line.error().message);
        return;
    }
    m_line->remember();
    m_scanned = *line;
    m_findings.clear();
    m_results->clear();
    m_banner->clear();
    const int parity = m_parity->currentIndex();
    m_scan = std::make_unique<LineScan>(
        m_workspace.station(), *line,
        ScanOptions{
            .addresses = *addresses,
            .parity = parity > 0 ? std::optional(static_cast<Parity>(parity - 1)) : std::nullopt,
            .overNetwork = line->kind == LinkKind::Tcp || *line == demoLine(DemoLine::Ethernet)});
    connect(m_scan.get(), &LineScan::found, this, &FindDialog::showFinding);
    connect(m_scan.get(), &LineScan::progressed, this, [this](const ScanProgress &progress) {
        m_progress->setValue(static_cast<int>(progress.fraction * progressSteps));
        m_activity->setText(u"%1  ·  %2"_s.arg(progress.leftText(), progress.activity));
    });
    connect(m_scan.get(), &LineScan::finished, this, &FindDialog::showEnd);
    showState();
}

void FindDialog::showFinding(const Finding &finding)
{
    const bool garbled = finding.kind == Finding::Garbled;
    auto *row = new QTreeWidgetItem(m_results, {finding.model, finding.endpoint.text()});
    row->setIcon(ModelColumn, toneIcon(garbled ? Tone::Warning : Tone::Good));
    row->setSizeHint(ModelColumn,
                     {fontMetrics().horizontalAdvance(finding.model) + 48, m_start->height() + 6});
    if (!finding.note.isEmpty())
        m_banner->showMessage(garbled ? Tone::Warning : Tone::Info,
                              u"%1: %2"_s.arg(finding.model, finding.note));
    if (typeFor(finding).isEmpty())
        return;

    m_findings.push_back(finding);
    auto *button = new QPushButton(finding.kind == Finding::Known ? tr("Show live values")
                                                                  : tr("Show registers"));
    button->setObjectName(u"show"_s);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, [this, finding] {
        if (connectFinding(finding))
            accept();
    });
    m_results->setItemWidget(row, ButtonColumn, button);
    showState();
}

void FindDialog::showEnd(const Status &status)
{
    m_scan.release()->deleteLater();
    m_progress->setValue(m_stopped || !status ? m_progress->value() : progressSteps);
    m_activity->setText(m_stopped || !status ? tr("The scan was stopped.")
                                             : tr("The scan is complete."));
    if (status.failedWith(ErrorKind::Refused)) {
        m_banner->showMessage(Tone::Warning, status.error().message);
        m_banner->addButton(tr("Listen instead…"), [this] { listenInstead(); });
    } else if (!status) {
        m_banner->showMessage(Tone::Bad, status.error().message);
    } else if (m_results->topLevelItemCount() == 0 && !m_stopped) {
        m_banner->showMessage(
            Tone::Warning,
            m_scanned.kind == LinkKind::Tcp
                ? tr("Nothing answered. Check the port's number, then try addresses 1-255.")
                : tr("Nothing answered. Check the power, swap A and B, then try "
                     "addresses 1-255 and odd parity."));
    }
    showState();
}

void FindDialog::showState()
{
    m_start->setText(isScanning() ? tr("&Stop") : tr("&Scan"));
    for (QWidget *field : std::initializer_list<QWidget *>{m_line, m_addresses, m_parity})
        field->setEnabled(!isScanning());
    m_connectAll->setEnabled(std::ranges::count(m_findings, Finding::Known, &Finding::kind) > 0);
}

bool FindDialog::connectFinding(const Finding &finding)
{
    const Result<LiveDevice *> device = m_workspace.connectFinding(m_scanned, finding);
    if (!device) {
        m_banner->showMessage(Tone::Bad, device.error().message);
        return false;
    }
    emit added(*device);
    return true;
}

void FindDialog::connectAll()
{
    bool all = true;
    for (const Finding &finding : m_findings)
        all = (finding.kind != Finding::Known || connectFinding(finding)) && all;
    if (all)
        accept();
}

} // namespace lc
