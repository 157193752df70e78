#include "ui/listen/listen_dialog.h"

#include "core/base/text.h"
#include "core/devices/generic/generic.h"
#include "core/devices/registry.h"
#include "ui/listen/line_listener.h"
#include "ui/listen/survey_view.h"
#include "ui/setup/device_dialog.h"
#include "ui/site/line_picker.h"
#include "ui/site/workspace.h"
#include "ui/traffic/frames_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/dialogs.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace lc {

ListenDialog::ListenDialog(Workspace &workspace, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_log(std::make_shared<TrafficLog>()),
      m_line(new LinePicker(workspace)), m_baud(new QComboBox), m_parity(new QComboBox),
      m_start(new QPushButton),
      m_summary(hintLabel(tr("For a line that has a PLC as its master. Listening never sends a "
                             "byte, so it disturbs nothing."))),
      m_frames(new FramesView(*m_log)), m_view(new SurveyView(m_frames)), m_banner(new Banner),
      m_save(new QPushButton(tr("Save &capture…"))),
      m_registers(new QPushButton(tr("Show re&gisters"))),
      m_add(new QPushButton(tr("&Add as passive device…")))
{
    setWindowTitle(tr("Listen to a line"));
    resize(1020, 600);
    m_start->setObjectName(u"listen"_s);
    m_start->setDefault(true);
    makePrimary(m_start);
    m_baud->setObjectName(u"baud"_s);
    m_baud->setEditable(true);
    m_baud->addItem(tr("Automatic"));
    for (const int baud : {1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200})
        m_baud->addItem(QString::number(baud));
    m_parity->addItems({tr("Automatic"), tr("None"), tr("Even"), tr("Odd")});
    m_summary->setObjectName(u"summary"_s);
    m_save->setObjectName(u"saveCapture"_s);
    m_registers->setObjectName(u"showRegisters"_s);
    m_registers->setToolTip(tr("Follow the registers that the master reads from this unit."));
    m_add->setObjectName(u"addPassive"_s);
    m_add->setToolTip(tr("Trend and record this unit from the master's traffic alone."));
    layOut();

    connect(m_start, &QPushButton::clicked, this,
            [this] { isListening() ? stopListening() : startListening(); });
    connect(m_save, &QPushButton::clicked, m_frames, &FramesView::askToSave);
    connect(m_registers, &QPushButton::clicked, this, &ListenDialog::showRegisters);
    connect(m_add, &QPushButton::clicked, this, &ListenDialog::addAsDevice);
    connect(m_view, &SurveyView::choiceChanged, this, &ListenDialog::showState);
    connect(m_frames, &FramesView::reported, m_banner, &Banner::showMessage);
    connect(&workspace.station(), &Station::cleared, this, &ListenDialog::stopListening);
    showState();
}

ListenDialog::~ListenDialog()
{
    // It looks at the log, which goes before the children would.
    delete m_view;
}

ListenDialog *ListenDialog::openOn(Workspace &workspace, const std::optional<LinkAddress> &line,
                                   QWidget *parent)
{
    ListenDialog *dialog = openDialog(new ListenDialog(workspace, parent));
    if (line) {
        dialog->m_line->setLine(*line);
        dialog->startListening();
    }
    return dialog;
}

void ListenDialog::layOut()
{
    auto *form = new QHBoxLayout;
    const auto addField = [form](const QString &text, QWidget *field, int stretch) {
        auto *label = new QLabel(text);
        label->setBuddy(field);
        form->addWidget(label);
        form->addWidget(field, stretch);
        form->addSpacing(6);
    };
    addField(tr("&Port"), m_line, 1);
    addField(tr("&Baud rate"), m_baud, 0);
    addField(tr("Pa&rity"), m_parity, 0);
    form->addWidget(m_start);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    for (QPushButton *button : {m_registers, m_add, m_save}) {
        button->setAutoDefault(false);
        buttons->addButton(button, QDialogButtonBox::ActionRole);
    }
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(m_summary);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_banner);
    layout->addWidget(buttons);
}

void ListenDialog::done(int result)
{
    stopListening();
    QDialog::done(result);
}

Result<KnownFormat> ListenDialog::knownFormat(const LinkAddress &line) const
{
    KnownFormat known;
    if (const QString text = m_baud->currentText().trimmed();
        !text.isEmpty() && text != m_baud->itemText(0)) {
        known.baud = text.toInt();
        if (known.baud < Endpoint::minBaud || known.baud > Endpoint::maxBaud) {
            return Error{ErrorKind::Invalid,
                         tr("Write a baud rate from %1 to %2, or choose Automatic.")
                             .arg(Endpoint::minBaud)
                             .arg(Endpoint::maxBaud)};
        }
    }
    if (m_parity->currentIndex() > 0)
        known.parity = static_cast<Parity>(m_parity->currentIndex() - 1);
    return line.kind == LinkKind::Tcp ? known.behindServer() : known;
}

void ListenDialog::startListening()
{
    const Result<LinkAddress> line = m_line->line();
    const Result<KnownFormat> known = line ? knownFormat(*line) : line.error();
    if (!known) {
        m_banner->showMessage(Tone::Bad, known.error().message);
        return;
    }
    m_line->remember();
    m_listened = *line;
    m_banner->clear();
    m_problem.clear();
    m_frames->clear();
    m_view->setSurvey({});
    m_summary->setText(tr("Listening, and sending nothing."));
    pauseDevices();
    m_listener = std::make_unique<LineListener>(m_workspace.station(), *line, *known, m_log);
    connect(m_listener.get(), &LineListener::heard, this, &ListenDialog::showHeard);
    showState();
}

void ListenDialog::pauseDevices()
{
    QStringList names;
    for (LiveDevice *device : m_workspace.station().devicesOn(m_listened)) {
        if (device->state() == DeviceState::Stopped)
            continue;
        device->stop();
        names << device->config().name;
        // Only the user puts a second master back on the line.
        if (device->config().passive)
            m_paused.emplace_back(device);
    }
    if (!names.isEmpty()) {
        m_banner->showMessage(Tone::Info,
                              tr("Disconnected while Loopcheck listens: %1. Passive devices go on "
                                 "afterwards; connect the others again yourself.")
                                  .arg(names.join(u", ")));
    }
}

void ListenDialog::stopListening()
{
    if (!isListening())
        return;
    m_listener.reset();
    for (const QPointer<LiveDevice> &device : std::exchange(m_paused, {})) {
        if (device)
            device->start();
    }
    m_summary->setText(tr("Stopped. %1").arg(m_view->survey().summary()));
    showState();
}

void ListenDialog::showHeard(const Survey &survey, const QString &problem)
{
    m_view->setSurvey(survey);
    m_frames->setSettings(survey.settingsText());
    m_summary->setText(problem.isEmpty()
                           ? tr("Listening, and sending nothing. %1").arg(survey.summary())
                           : tr("Waiting for the port."));
    if (std::exchange(m_problem, problem) == problem)
        return;
    if (problem.isEmpty())
        m_banner->clear();
    else
        m_banner->showMessage(Tone::Bad, problem);
}

void ListenDialog::showState()
{
    const HeardUnit *unit = m_view->chosen();
    m_start->setText(isListening() ? tr("&Stop") : tr("&Listen"));
    for (QWidget *field : std::initializer_list<QWidget *>{m_line, m_baud, m_parity})
        field->setEnabled(!isListening());
    m_save->setEnabled(m_view->survey().settled && m_view->survey().bytes > 0);
    m_registers->setEnabled(unit != nullptr && isModbus(unit->protocol));
    m_add->setEnabled(unit != nullptr);
}

DeviceConfig ListenDialog::chosenConfig() const
{
    const HeardUnit &unit = *m_view->chosen();
    DeviceConfig config{.type = generic::typeId.toString(),
                        .link = m_listened,
                        .endpoint = unit.endpoint(m_view->survey().format)};
    config.passive = true;
    for (const DeviceType &type : deviceTypes()) {
        if (!isModbus(unit.protocol) && std::ranges::count(type.protocols, unit.protocol) > 0)
            config.type = type.id;
    }
    return config;
}

void ListenDialog::showRegisters()
{
    const DeviceConfig config = chosenConfig();
    const std::vector<LiveDevice *> others = m_workspace.station().devicesOn(m_listened);
    const auto known = std::ranges::find_if(others, [&](const LiveDevice *other) {
        return other->config().passive && other->config().endpoint.sameDevice(config.endpoint);
    });
    const Result<LiveDevice *> device =
        known != others.end() ? *known : m_workspace.connectDevice(config);
    if (!device) {
        m_banner->showMessage(Tone::Bad, device.error().message);
        return;
    }
    (*device)->start();
    emit added(*device);
    accept();
}

void ListenDialog::addAsDevice()
{
    const DeviceConfig heard = chosenConfig();
    // A device that was polled until now keeps its model, points, limits and trend.
    for (LiveDevice *device : m_workspace.station().devicesOn(m_listened)) {
        DeviceConfig config = device->config();
        if (config.passive || !config.endpoint.sameDevice(heard.endpoint))
            continue;
        config.passive = true;
        config.endpoint.format = heard.endpoint.format;
        if (const Status changed = device->reconfigure(config); !changed)
            m_banner->showMessage(Tone::Bad, changed.error().message);
        else
            showRegisters();
        return;
    }
    auto *dialog = openDialog(new DeviceDialog(m_workspace, heard, this));
    connect(dialog, &DeviceDialog::added, this, &ListenDialog::added);
    connect(dialog, &QDialog::accepted, this, &QDialog::accept);
}

} // namespace lc
