#include "ui/find/network_dialog.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/simulator/demo.h"
#include "core/simulator/demo_subnet.h"
#include "ui/find/network_scan.h"
#include "ui/site/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QHostAddress>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTreeWidget>

#include <algorithm>

namespace lc {
namespace {

enum HostColumn { HostAddressColumn, HostUnitColumn, HostDeviceColumn, HostButtonColumn };

/// An offer in the list has its explanation after this.
constexpr QStringView offerSeparator = u"  ·  ";

} // namespace

NetworkDialog::NetworkDialog(Workspace &workspace, std::vector<Subnet> subnets, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_simulated(workspace.demo() != nullptr),
      m_subnets(m_simulated ? std::vector{demoSubnet()} : std::move(subnets)),
      m_range(new QComboBox), m_units(new QLineEdit), m_start(new QPushButton),
      m_progress(new QProgressBar),
      m_activity(hintLabel(tr("Nothing is sent until you press Search, and a search only reads. On "
                              "a plant's network, ask its owner first."))),
      m_results(new QTreeWidget), m_connectAll(new QPushButton(tr("Connect &all"))),
      m_banner(new Banner)
{
    setWindowTitle(tr("Find Ethernet devices"));
    resize(760, 460);
    offerRanges();
    m_start->setObjectName(u"searchNetwork"_s);
    m_start->setDefault(true);
    makePrimary(m_start);
    m_units->setObjectName(u"units"_s);
    m_units->setPlaceholderText(tr("Automatic"));
    m_units->setToolTip(tr("The units behind a gateway: from 1 upwards, as far as a few seconds "
                           "allow. Or name them, such as 1-247 or 1,5,17."));
    m_progress->setTextVisible(false);
    m_progress->setMaximumHeight(6);
    m_progress->setAccessibleName(tr("Progress"));
    m_results->setAccessibleName(tr("Devices found"));
    m_results->setHeaderLabels({tr("Address"), tr("Unit"), tr("Device"), QString()});
    m_results->setRootIsDecorated(false);
    m_results->setWordWrap(true);
    m_results->header()->setStretchLastSection(false);
    m_results->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_results->header()->setSectionResizeMode(HostDeviceColumn, QHeaderView::Stretch);
    m_connectAll->setObjectName(u"connectAll"_s);
    layOut();
    connect(m_range, &QComboBox::currentTextChanged, this, &NetworkDialog::explainRange);
    connect(m_start, &QPushButton::clicked, this, &NetworkDialog::startOrStop);
    connect(m_connectAll, &QPushButton::clicked, this, &NetworkDialog::connectAll);
    showState();
}

NetworkDialog::~NetworkDialog() = default;

void NetworkDialog::offerRanges()
{
    m_range->setObjectName(u"range"_s);
    m_range->setEditable(true);
    m_range->setInsertPolicy(QComboBox::NoInsert);
    m_range->setCompleter(nullptr);
    const auto offer = [this](const QString &range, const QString &what) {
        m_range->addItem(range + offerSeparator.toString() + what, range);
    };
    for (const Subnet &subnet : m_subnets) {
        offer(subnet.rangeText(), tr("%1, where this computer is %2")
                                      .arg(subnet.adapter, QHostAddress(subnet.own).toString()));
    }
    for (const DeviceType &type : deviceTypes()) {
        for (const Probe &probe : type.probes) {
            if (!probe.factoryHost.isEmpty() && !m_simulated)
                offer(probe.factoryHost, tr("Factory address of the %1").arg(type.name));
        }
    }
    m_range->setCurrentIndex(-1);
    m_range->lineEdit()->setObjectName(u"rangeText"_s);
    m_range->lineEdit()->setPlaceholderText(
        tr("Choose a subnet, or type 10.0.0.0/24 or 10.0.0.5-40, with :PORT if it is not 502"));
    // The range alone is left in the field, where a port can be added to it.
    connect(m_range, &QComboBox::activated, this,
            [this](int index) { m_range->setEditText(m_range->itemData(index).toString()); });
}

void NetworkDialog::layOut()
{
    auto *form = new QGridLayout;
    const auto addField = [form](int row, const QString &text, QWidget *field, int columns) {
        auto *label = new QLabel(text);
        label->setBuddy(field);
        form->addWidget(label, row, 0);
        form->addWidget(field, row, 1, 1, columns);
    };
    addField(0, tr("&Range"), m_range, 2);
    form->addWidget(m_start, 0, 3);
    addField(1, tr("&Units"), m_units, 1);
    form->setColumnStretch(2, 1);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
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

void NetworkDialog::done(int result)
{
    m_scan.reset();
    QDialog::done(result);
}

Result<NetworkOptions> NetworkDialog::chosenOptions() const
{
    const QString text = m_range->currentText().section(offerSeparator.toString(), 0, 0);
    if (text.trimmed().isEmpty())
        return Error{ErrorKind::Invalid, tr("Choose or type the range to search.")};
    const Result<AddressRange> range = AddressRange::parse(text);
    if (!range)
        return range.error();
    if (m_simulated && !demoSubnet().contains(range->first)) {
        return Error{ErrorKind::Invalid,
                     tr("The demo has only the simulated subnet %1. Close it to search a real one.")
                         .arg(demoSubnet().rangeText())};
    }
    const std::optional<std::vector<int>> units = m_units->text().trimmed().isEmpty()
                                                      ? std::vector<int>()
                                                      : parseIntegerList(m_units->text(), 0, 255);
    if (!units)
        return Error{ErrorKind::Invalid, tr("Write units from 0 to 255, such as 1-32 or 1,5,17.")};
    return NetworkOptions{.range = *range, .units = *units};
}

LinkAddress NetworkDialog::lineOf(const LinkAddress &host) const
{
    return m_simulated ? demoHost(host) : host;
}

void NetworkDialog::explainRange()
{
    const Result<NetworkOptions> options = chosenOptions();
    const QString advice = options ? subnetAdvice(options->range, m_subnets) : QString();
    if (advice.isEmpty())
        m_banner->clear();
    else
        m_banner->showMessage(Tone::Warning, advice);
}

void NetworkDialog::startOrStop()
{
    m_stopped = isSearching();
    if (m_stopped) {
        m_scan->stop();
        return;
    }
    Result<NetworkOptions> options = chosenOptions();
    if (!options) {
        m_banner->showMessage(Tone::Bad, options.error().message);
        return;
    }
    const int size = options->range.size();
    for (int i = 0; i < size; ++i) {
        const LinkAddress host = options->range.at(i);
        if (m_workspace.station().isListenOnly(lineOf(host)) ||
            std::ranges::any_of(
                m_workspace.station().devicesOn(lineOf(host)),
                [](const LiveDevice *device) { return device->state() != DeviceState::Stopped; }))
            options->inUse.push_back(host);
    }
    m_known.clear();
    m_results->clear();
    explainRange();
    m_progress->setRange(0, size);
    LinkFactory makeLink = makeRealLink;
    if (const Demo *demo = m_workspace.demo()) {
        makeLink = [simulated = demo->linkFactory()](const LinkAddress &host) {
            return simulated(demoHost(host));
        };
    }
    m_scan = std::make_unique<NetworkScan>(makeLink, *options);
    connect(m_scan.get(), &NetworkScan::found, this, &NetworkDialog::showFinding);
    connect(m_scan.get(), &NetworkScan::remarked, this, &NetworkDialog::showRemark);
    connect(m_scan.get(), &NetworkScan::progressed, this, [this, size](int searched) {
        m_progress->setValue(searched);
        m_activity->setText(tr("Addresses searched: %1 of %2").arg(searched).arg(size));
    });
    connect(m_scan.get(), &NetworkScan::finished, this, &NetworkDialog::showEnd);
    showState();
}

/// At the end, so that no row moves under the pointer.
QTreeWidgetItem *NetworkDialog::addRow(const LinkAddress &host, const QString &unit,
                                       const QString &text, Tone tone)
{
    auto *row = new QTreeWidgetItem(m_results, {host.text(), unit, text});
    row->setIcon(HostAddressColumn, toneIcon(tone));
    row->setToolTip(HostDeviceColumn, plainToolTip(text));
    row->setSizeHint(HostAddressColumn,
                     {fontMetrics().horizontalAdvance(host.text()) + 48, m_start->height() + 6});
    return row;
}

QPushButton *NetworkDialog::addRowButton(QTreeWidgetItem *row, const QString &text)
{
    auto *button = new QPushButton(text);
    button->setAutoDefault(false);
    m_results->setItemWidget(row, HostButtonColumn, button);
    return button;
}

void NetworkDialog::showFinding(const LinkAddress &host, const Finding &finding)
{
    const bool known = finding.kind == Finding::Known;
    QPushButton *button = addRowButton(
        addRow(host, formatAddress(finding.endpoint.address), finding.model, Tone::Good),
        known ? tr("Show live values") : tr("Show registers"));
    button->setObjectName(u"show"_s);
    connect(button, &QPushButton::clicked, this, [this, host, finding] {
        if (connectFinding(host, finding))
            accept();
    });
    if (known)
        m_known.emplace_back(host, finding);
    showState();
}

void NetworkDialog::showRemark(const HostRemark &remark)
{
    const bool silent = remark.kind == HostRemark::Silent;
    QTreeWidgetItem *row =
        addRow(remark.host, {}, remark.text, silent ? Tone::Warning : Tone::Info);
    if (!silent)
        return;
    connect(addRowButton(row, tr("Scan as a line…")), &QPushButton::clicked, this,
            [this, line = lineOf(remark.host)] {
                emit lineChosen(line);
                reject();
            });
}

void NetworkDialog::showEnd()
{
    m_scan.release()->deleteLater();
    m_activity->setText(m_stopped ? tr("The search was stopped.") : tr("The search is complete."));
    if (m_results->topLevelItemCount() == 0 && !m_stopped && m_banner->text().isEmpty()) {
        m_banner->showMessage(Tone::Warning,
                              tr("Nothing took a connection. Check the cable, the power and the "
                                 "port's number. A device may also be set to another subnet."));
    }
    showState();
}

void NetworkDialog::showState()
{
    m_start->setText(isSearching() ? tr("&Stop") : tr("&Search"));
    m_range->setEnabled(!isSearching());
    m_units->setEnabled(!isSearching());
    m_connectAll->setEnabled(!m_known.empty());
}

bool NetworkDialog::connectFinding(const LinkAddress &host, const Finding &finding)
{
    const Result<LiveDevice *> device = m_workspace.connectFinding(lineOf(host), finding);
    if (!device) {
        m_banner->showMessage(Tone::Bad, device.error().message);
        return false;
    }
    emit added(*device);
    return true;
}

void NetworkDialog::connectAll()
{
    bool all = true;
    for (const auto &[host, finding] : m_known)
        all = connectFinding(host, finding) && all;
    if (all)
        accept();
}

} // namespace lc
