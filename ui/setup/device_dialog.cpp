#include "ui/setup/device_dialog.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/devices/registry.h"
#include "ui/setup/options_form.h"
#include "ui/site/line_picker.h"
#include "ui/site/workspace.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>

#include <algorithm>

namespace lc {
namespace {

std::vector<SerialFormat> framings()
{
    std::vector<SerialFormat> formats;
    for (const int dataBits : {8, 7}) {
        for (const int stopBits : {1, 2}) {
            for (const Parity parity : {Parity::None, Parity::Even, Parity::Odd})
                formats.push_back({.parity = parity, .stopBits = stopBits, .dataBits = dataBits});
        }
    }
    return formats;
}

QSpinBox *millisecondsBox(Milliseconds lowest, Milliseconds highest)
{
    auto *box = new QSpinBox;
    box->setRange(static_cast<int>(lowest.count()), static_cast<int>(highest.count()));
    box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    box->setSuffix(u" ms"_s);
    return box;
}

void addField(QFormLayout *form, const QString &label, QWidget *field, const char *name)
{
    field->setObjectName(QLatin1StringView(name));
    form->addRow(label, field);
}

} // namespace

DeviceDialog::DeviceDialog(Workspace &workspace, const std::optional<DeviceConfig> &known,
                           QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_types(deviceTypes()), m_type(new QComboBox),
      m_hint(hintLabel({})), m_line(new LinePicker(workspace)), m_protocol(new QComboBox),
      m_checksum(new QCheckBox(tr("Chec&ksum is on"))), m_baud(new QComboBox),
      m_address(new QLineEdit),
      m_passive(new QCheckBox(tr("Passi&ve: overhear another master, and send nothing"))),
      m_name(new QLineEdit), m_interval(millisecondsBox(0ms, DeviceConfig::maxInterval)),
      m_framing(new QComboBox), m_timeout(millisecondsBox(1ms, Endpoint::maxTimeout)),
      m_retries(new QSpinBox), m_gap(millisecondsBox(0ms, Endpoint::maxGap)), m_echo(new QComboBox),
      m_maxRegisters(new QSpinBox), m_banner(new Banner)
{
    setWindowTitle(tr("Add a device"));
    setMinimumWidth(560);
    auto *tabs = new QTabWidget;
    m_usual = buildUsual();
    m_advanced = buildAdvanced();
    for (const auto &[form, title] :
         {std::pair(m_usual, tr("Device")), std::pair(m_advanced, tr("Advanced"))}) {
        auto *page = new QWidget;
        page->setLayout(form);
        tabs->addTab(scrollingIfNarrow(page), title);
    }
    if (isScreenNarrow(this)) {
        m_usual->setVerticalSpacing(2);
        resize(620, 520);
    }
    m_options = new OptionsForm(m_usual, m_advanced, this);
    m_options->setReach([this] { return reach(); });

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton *ok = buttons->button(QDialogButtonBox::Ok);
    ok->setObjectName(u"ok"_s);
    ok->setText(tr("Connect"));
    makePrimary(ok);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(tabs);
    layout->addWidget(m_banner);
    layout->addWidget(buttons);

    if (known) {
        m_line->setLine(known->link);
        showConfig(*known);
    } else {
        chooseType();
    }
    m_type->setFocus();
    connect(m_type, &QComboBox::currentIndexChanged, this, &DeviceDialog::chooseType);
    connect(m_protocol, &QComboBox::currentIndexChanged, this, &DeviceDialog::showRelevantRows);
    connect(m_passive, &QCheckBox::toggled, this, &DeviceDialog::showRelevantRows);
    dropErrorOnEdit();
    connect(buttons, &QDialogButtonBox::accepted, this, &DeviceDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

DeviceDialog::DeviceDialog(Workspace &workspace, LiveDevice &device, QWidget *parent)
    : DeviceDialog(workspace, device.config(), parent)
{
    m_device = &device;
    setWindowTitle(tr("Connection of %1").arg(device.config().name));
    findChild<QPushButton *>(u"ok"_s)->setText(tr("OK"));
    m_type->setEnabled(false);
    m_hint->setText(
        tr("This is how Loopcheck reaches the device. It changes nothing in the device."));
    if (device.status().optionWanted)
        m_options->focusFirst();
}

QFormLayout *DeviceDialog::buildUsual()
{
    for (const DeviceType &type : m_types)
        m_type->addItem(u"%1  ·  %2"_s.arg(type.name, type.description), type.id);
    m_baud->setEditable(true);
    m_address->setToolTip(tr("Decimal, or hex with 0x"));
    m_passive->setToolTip(tr("For a line that a PLC is polling. Nothing at all is then sent on "
                             "this port, for any device."));
    m_name->setPlaceholderText(tr("Optional, such as Pump house"));
    m_name->setMaxLength(80);
    m_interval->setSpecialValueText(tr("As fast as the line allows"));

    auto *form = new QFormLayout;
    addField(form, tr("&Model"), m_type, "type");
    form->addRow(QString(), m_hint);
    addField(form, tr("&Port"), m_line, "linePicker");
    addField(form, tr("P&rotocol"), m_protocol, "protocol");
    addField(form, {}, m_checksum, "checksum");
    addField(form, tr("&Baud rate"), m_baud, "baud");
    addField(form, tr("&Address"), m_address, "address");
    addField(form, {}, m_passive, "passive");
    addField(form, tr("Read &every"), m_interval, "interval");
    addField(form, tr("&Name"), m_name, "name");
    return form;
}

QFormLayout *DeviceDialog::buildAdvanced()
{
    for (const SerialFormat &format : framings())
        m_framing->addItem(format.text().section(u' ', 1));
    m_framing->setMaxVisibleItems(m_framing->count());
    m_timeout->setToolTip(tr("On top of the time that the frames take on the wire"));
    m_retries->setRange(0, Endpoint::maxRetries);
    m_gap->setToolTip(tr("For a slow device that misses requests"));
    m_maxRegisters->setRange(0, Endpoint::mostPerRequest);
    m_maxRegisters->setSpecialValueText(tr("Detect"));
    m_maxRegisters->setToolTip(
        tr("Choose 1 for a device that fills only the first value of a request."));
    m_echo->addItems({tr("Detect"), tr("The adapter echoes"), tr("No echo")});

    auto *form = new QFormLayout;
    addField(form, tr("Data bits, &parity, stop bits"), m_framing, "framing");
    addField(form, tr("&Timeout"), m_timeout, "timeout");
    addField(form, tr("&Retries"), m_retries, "retries");
    addField(form, tr("Extra &silence before a request"), m_gap, "gap");
    addField(form, tr("&Echo"), m_echo, "echo");
    addField(form, tr("&Most registers in a request"), m_maxRegisters, "maxRegisters");
    return form;
}

/// An error is about the form as it was.
void DeviceDialog::dropErrorOnEdit()
{
    for (const QLineEdit *field : findChildren<QLineEdit *>())
        connect(field, &QLineEdit::textChanged, m_banner, &Banner::clear);
    for (const QComboBox *list : findChildren<QComboBox *>())
        connect(list, &QComboBox::currentIndexChanged, m_banner, &Banner::clear);
    for (const QCheckBox *box : findChildren<QCheckBox *>())
        connect(box, &QCheckBox::toggled, m_banner, &Banner::clear);
    connect(m_options, &OptionsForm::edited, m_banner, &Banner::clear);
}

const DeviceType &DeviceDialog::chosenType() const
{
    return m_types.at(m_type->currentIndex());
}

void DeviceDialog::chooseType()
{
    const DeviceType &type = chosenType();
    const bool passive = m_passive->isChecked();
    if (!passive && type.protocols.front() == Protocol::ModbusTcp &&
        m_line->kind() == LinkKind::Serial)
        m_line->setLine({.kind = LinkKind::Tcp});
    DeviceConfig config{.name = m_name->text(), .type = type.id, .passive = passive};
    config.endpoint.protocol = defaultProtocol(type, m_line->kind());
    const QString address = m_address->text();
    // These are what was overheard. With the model's defaults, it would show another unit's values.
    if (passive) {
        for (const Protocol protocol : type.protocols) {
            if (protocolName(protocol) == m_protocol->currentText())
                config.endpoint.protocol = protocol;
        }
        config.endpoint.format = framings().at(m_framing->currentIndex());
        config.endpoint.format.baud = m_baud->currentText().toInt();
        config.endpoint.checksum = m_checksum->isChecked();
    }
    showConfig(config);
    if (passive)
        m_address->setText(address);
}

void DeviceDialog::showConfig(const DeviceConfig &config)
{
    const QSignalBlocker typeBlocker(m_type);
    const QSignalBlocker protocolBlocker(m_protocol);
    m_type->setCurrentIndex(std::max(0, m_type->findData(config.type)));
    const DeviceType &type = chosenType();
    const Endpoint &endpoint = config.endpoint;
    m_hint->setText(type.hint);
    m_protocol->clear();
    for (const Protocol protocol : type.protocols)
        m_protocol->addItem(protocolName(protocol));
    m_protocol->setCurrentText(protocolName(endpoint.protocol));
    m_checksum->setChecked(endpoint.checksum);
    m_baud->clear();
    for (const int baud : type.bauds)
        m_baud->addItem(QString::number(baud));
    m_baud->setCurrentIndex(m_baud->findText(QString::number(endpoint.format.baud)));
    m_baud->setCurrentText(QString::number(endpoint.format.baud));
    m_address->setText(QString::number(endpoint.address));
    m_name->setText(config.name);
    m_interval->setValue(static_cast<int>(config.interval.count()));
    m_framing->setCurrentText(endpoint.format.text().section(u' ', 1));
    m_timeout->setValue(static_cast<int>(endpoint.timeout.count()));
    m_retries->setValue(endpoint.retries);
    m_gap->setValue(static_cast<int>(endpoint.gap.count()));
    m_echo->setCurrentIndex(static_cast<int>(endpoint.echo));
    m_maxRegisters->setValue(endpoint.maxRegisters.value_or(0));
    m_options->show(type, config.options);
    m_passive->setChecked(config.passive);
    m_banner->clear();
    showRelevantRows();
}

void DeviceDialog::showRelevantRows()
{
    const Protocol protocol = chosenType().protocols.at(m_protocol->currentIndex());
    m_usual->setRowVisible(m_checksum, protocol == Protocol::DamAscii);
    m_usual->setRowVisible(m_baud, protocol != Protocol::ModbusTcp);
    m_usual->setRowVisible(m_interval, !m_passive->isChecked());
    m_advanced->setRowVisible(m_maxRegisters, isModbus(protocol));
    m_options->setPassive(m_passive->isChecked());
}

Result<DeviceConfig> DeviceDialog::editedConfig() const
{
    const Result<LinkAddress> line = m_line->line();
    if (!line)
        return line.error();
    const qint64 address = parseInteger(m_address->text()).value_or(-1);
    if (address < 0 || address > 255)
        return Error{ErrorKind::Invalid,
                     tr("The address must be a number up to 255, such as 17 or 0x11.")};
    const qint64 baud = parseInteger(m_baud->currentText()).value_or(0);
    if (baud < Endpoint::minBaud || baud > Endpoint::maxBaud)
        return Error{ErrorKind::Invalid, tr("The baud rate must be a number such as 9600.")};

    DeviceConfig config = m_device != nullptr ? m_device->config() : DeviceConfig();
    const Protocol protocol = chosenType().protocols.at(m_protocol->currentIndex());
    SerialFormat format = framings().at(m_framing->currentIndex());
    format.baud = static_cast<int>(baud);
    if (const QString name = m_name->text().simplified(); !name.isEmpty())
        config.name = name;
    config.type = chosenType().id;
    config.link = *line;
    config.endpoint = {.protocol = protocol,
                       .address = static_cast<int>(address),
                       .format = format,
                       .checksum = protocol == Protocol::DamAscii && m_checksum->isChecked(),
                       .timeout = Milliseconds(m_timeout->value()),
                       .retries = m_retries->value(),
                       .gap = Milliseconds(m_gap->value()),
                       .echo = static_cast<EchoMode>(m_echo->currentIndex())};
    if (isModbus(protocol) && m_maxRegisters->value() > 0)
        config.endpoint.maxRegisters = m_maxRegisters->value();
    config.passive = m_passive->isChecked();
    config.options = m_options->options();
    config.interval = Milliseconds(m_interval->value());
    return config;
}

std::optional<DeviceReach> DeviceDialog::reach() const
{
    const Result<DeviceConfig> config = editedConfig();
    // Address 0 would be a broadcast, and a device that is only listened to is sent nothing.
    if (!config || config->passive ||
        (config->endpoint.address == 0 && config->endpoint.protocol != Protocol::ModbusTcp) ||
        (m_device != nullptr && m_device->sendsUnasked()))
        return std::nullopt;
    const bool connected = m_device != nullptr && m_device->state() != DeviceState::Stopped &&
                           m_device->config().link == config->link &&
                           m_device->config().endpoint == config->endpoint;
    return DeviceReach{&m_workspace.station(), config->link, config->endpoint, connected};
}

Status DeviceDialog::commit()
{
    const Result<DeviceConfig> config = editedConfig();
    if (!config)
        return config.error();
    m_line->remember();
    if (makeDriver(*config))
        m_workspace.setControlLines(config->link);
    if (m_device != nullptr)
        return m_device->reconfigure(*config);
    const Result<LiveDevice *> device = m_workspace.connectDevice(*config);
    if (!device)
        return device.error();
    emit added(*device);
    return {};
}

void DeviceDialog::accept()
{
    if (const Status done = commit(); !done)
        m_banner->showMessage(Tone::Bad, done.error().message);
    else
        QDialog::accept();
}

} // namespace lc
