#include "ui/traffic/console_row.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/bus/port.h"
#include "core/protocol/describe.h"
#include "core/site/station.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace lc {
namespace {

/// So that the event log and the report list it with every other change.
ChangeReport reportOf(const TypedRequest &request, const Result<QString> &reply)
{
    ChangeResult result{.change = {.parameter = {.name = Tr::tr("Console")},
                                   .after = request.meaning(),
                                   .beforeText = u"?"_s},
                        .outcome = Outcome::Sent};
    if (!reply) {
        result.outcome = reply.failedWith(ErrorKind::Refused) ? Outcome::Refused : Outcome::Unknown;
        result.detail = reply.error().message;
    }
    return {.results = {result}};
}

} // namespace

ConsoleRow::ConsoleRow(Station &station, Banner &answer, QWidget *parent)
    : QWidget(parent), m_station(station), m_answer(answer), m_device(new QComboBox),
      m_text(new QLineEdit), m_send(new QPushButton(tr("Send")))
{
    m_device->setAccessibleName(tr("Device"));
    m_device->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_device->setMinimumContentsLength(18);
    m_text->setObjectName(u"request"_s);
    m_text->setAccessibleName(tr("Request"));
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new QLabel(tr("Console")));
    layout->addWidget(m_device);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_send);

    connect(&station, &Station::siteChanged, this, &ConsoleRow::listDevices);
    connect(m_device, &QComboBox::currentIndexChanged, this, &ConsoleRow::showExample);
    connect(m_text, &QLineEdit::returnPressed, m_send, &QPushButton::click);
    connect(m_send, &QPushButton::clicked, this, &ConsoleRow::check);
    listDevices();
}

void ConsoleRow::chooseDevice(const LiveDevice &device)
{
    // What is typed stays with the device that it was typed for.
    if (m_text->text().isEmpty())
        m_device->setCurrentIndex(m_device->findData(device.config().id));
}

void ConsoleRow::listDevices()
{
    const QVariant chosen = m_device->currentData();
    m_device->clear();
    for (const LiveDevice *device : m_station.devices())
        m_device->addItem(device->config().name, device->config().id);
    m_device->setCurrentIndex(std::max(0, m_device->findData(chosen)));
    setEnabled(m_device->count() > 0);
}

void ConsoleRow::showExample()
{
    const LiveDevice *device = m_station.device(m_device->currentData().toString());
    const bool text = device != nullptr && device->config().endpoint.protocol == Protocol::DamAscii;
    m_text->setPlaceholderText(
        text ? tr("A command such as $01M. The checksum and CR are added.")
             : tr("A Modbus function and its data in hex, such as 03 0002 0010. The "
                  "address and checksum are added."));
}

void ConsoleRow::check()
{
    const LiveDevice *device = m_station.device(m_device->currentData().toString());
    if (device == nullptr)
        return;
    const Result<TypedRequest> request =
        parseTypedRequest(m_text->text(), device->config().endpoint);
    if (!request) {
        m_answer.showMessage(Tone::Bad, request.error().message);
        return;
    }
    if (!request->writes) {
        send(device->config(), *request);
        return;
    }
    const QByteArray frame = request->frame();
    askFirst(this,
             tr("This request changes the device. Loopcheck does not check its value, save a "
                "backup or read it "
                "back.\n\n%1\n%2\n%3")
                 .arg(request->endpoint.text(), request->meaning(),
                      isText(request->endpoint.protocol) ? frameText(frame) : hexText(frame)),
             tr("Write"),
             [this, config = device->config(), typed = *request] { send(config, typed); });
}

void ConsoleRow::send(const DeviceConfig &device, const TypedRequest &request)
{
    if (m_station.isListenOnly(device.link)) {
        m_answer.showMessage(Tone::Bad, listenOnlyError().message);
        return;
    }
    m_send->setEnabled(false);
    struct Answered : ChangeReport {
        Result<QString> reply;
    };
    const auto job = [request](Bus &bus) {
        const Result<QString> reply = sendTypedRequest(bus, request);
        return Answered{reportOf(request, reply), reply};
    };
    const auto done = [this, request](const Answered &answered) {
        m_send->setEnabled(true);
        if (answered.reply)
            m_answer.showMessage(Tone::Good,
                                 u"%1  →  %2"_s.arg(request.meaning(), *answered.reply));
        else
            m_answer.showMessage(Tone::Bad, request.writes ? answered.results.front().text()
                                                           : answered.reply.error().message);
    };
    const std::shared_ptr<Session> line = m_station.borrowLine(device.link);
    if (request.writes)
        m_station.runWrite(*line, device, this, job, done, {request.meaning()});
    else
        line->run(this, job, done);
}

} // namespace lc
