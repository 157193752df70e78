#include "ui/site/line_picker.h"

#include "core/base/text.h"
#include "core/simulator/demo.h"
#include "ui/site/workspace.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QTimer>
#include <QToolButton>

#include <algorithm>

namespace lc {
namespace {

constexpr QLatin1StringView lastPortKey("setup/port");

QString portTitle(const PortInfo &port)
{
    QStringList parts = {port.name, port.description};
    if (!port.serialNumber.isEmpty())
        parts << Tr::tr("serial number %1").arg(port.serialNumber);
    parts.removeAll(QString());
    return parts.join(u"  ·  ");
}

} // namespace

QString lineTitle(const LinkAddress &line)
{
    return line.kind == LinkKind::Simulated ? Tr::tr("%1 (simulated)").arg(line.name) : line.text();
}

LinePicker::LinePicker(const Workspace &workspace, QWidget *parent)
    : QWidget(parent), m_workspace(workspace), m_ports(workspace.ports()), m_choice(new QComboBox),
      m_text(new QLineEdit), m_controlLines(new QToolButton)
{
    m_choice->setObjectName(u"line"_s);
    m_choice->setAccessibleName(tr("Port"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_choice->setMinimumContentsLength(16);
    m_text->setObjectName(u"lineText"_s);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_choice, 1);
    layout->addWidget(m_text, 1);
    layout->addWidget(m_controlLines);
    buildControlLines();
    // A label's Alt key reaches only a widget that takes focus.
    setFocusPolicy(Qt::TabFocus);
    setFocusProxy(m_choice);

    fill();
    if (workspace.demo() == nullptr)
        chooseAdapter();
    showChoice();
    connect(m_choice, &QComboBox::currentIndexChanged, this, &LinePicker::showChoice);
    // A choice from the open list leads on to the text. Arrow keys only pass through the choices.
    connect(m_choice, &QComboBox::highlighted, this, [this] { m_listWasOpen = true; });
    connect(m_choice, &QComboBox::activated, this, [this](int index) {
        if (std::exchange(m_listWasOpen, false) && m_entries.at(index).typed)
            m_text->setFocus();
    });
    connect(m_text, &QLineEdit::textChanged, this, &LinePicker::changed);
    connect(this, &LinePicker::changed, this, &LinePicker::nameTypedPort);

    // Qt has no signal for a new port.
    auto *watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, &LinePicker::followPorts);
    watch->start(1s);
}

void LinePicker::buildControlLines()
{
    auto *menu = new QMenu(this);
    m_rts = menu->addAction(tr("&RTS on"));
    m_rts->setObjectName(u"rts"_s);
    m_dtr = menu->addAction(tr("&DTR on"));
    m_dtr->setObjectName(u"dtr"_s);
    for (QAction *action : {m_rts, m_dtr}) {
        action->setCheckable(true);
        action->setChecked(true);
    }
    m_controlLines->setMenu(menu);
    m_controlLines->setPopupMode(QToolButton::InstantPopup);
    m_controlLines->setText(u"RTS, DTR "_s);
    m_controlLines->setAccessibleName(tr("Control lines"));
    m_controlLines->setToolTip(tr("A converter without a supply of its own needs both on. One that "
                                  "sends while RTS is on needs RTS off."));
}

Result<LinkAddress> LinePicker::line() const
{
    Result<LinkAddress> chosen = place();
    if (chosen && chosen->kind == LinkKind::Serial) {
        chosen->rts = m_rts->isChecked();
        chosen->dtr = m_dtr->isChecked();
    }
    return chosen;
}

Result<LinkAddress> LinePicker::place() const
{
    const Entry &entry = m_entries.at(m_choice->currentIndex());
    if (!entry.typed)
        return entry.line;
    const QString text = m_text->text().trimmed();
    if (entry.line.kind == LinkKind::Tcp) {
        if (text.isEmpty())
            return Error{ErrorKind::Invalid,
                         tr("Type the IP address of the device or serial server.")};
        return LinkAddress::fromHostAndPort(text);
    }
    if (text.isEmpty())
        return Error{ErrorKind::Invalid,
                     tr("Plug the adapter in and choose it, or type the name of its port.")};
    return LinkAddress{.name = text};
}

LinkKind LinePicker::kind() const
{
    return m_entries.at(m_choice->currentIndex()).line.kind;
}

void LinePicker::setLine(const LinkAddress &line)
{
    const std::optional<QString> name =
        line.kind == LinkKind::Serial ? locatePort(line, m_ports) : line.name;
    auto entry = std::ranges::find_if(m_entries, [&](const Entry &known) {
        return !known.typed && known.line.kind == line.kind && known.line.name == name;
    });
    // It keeps its identity while it is away: its name may lead to another adapter's devices.
    if (entry == m_entries.end() && (!line.serialNumber.isEmpty() || line.hasTwin)) {
        m_entries.push_back({line});
        m_choice->addItem(tr("%1 (its adapter is not plugged in)").arg(line.name));
        entry = m_entries.end() - 1;
    }
    if (entry == m_entries.end()) {
        entry = std::ranges::find_if(m_entries, [&](const Entry &known) {
            return known.typed &&
                   (known.line.kind == LinkKind::Tcp) == (line.kind == LinkKind::Tcp);
        });
        m_text->setText(line.name.isEmpty() ? QString() : line.text());
    }
    m_choice->setCurrentIndex(static_cast<int>(entry - m_entries.begin()));
    m_rts->setChecked(line.rts);
    m_dtr->setChecked(line.dtr);
}

void LinePicker::offerSerialOnly()
{
    m_serialOnly = true;
    fill();
    chooseAdapter();
    showChoice();
}

void LinePicker::remember() const
{
    if (const Result<LinkAddress> chosen = line(); chosen && chosen->kind == LinkKind::Serial)
        QSettings().setValue(lastPortKey, chosen->name);
}

void LinePicker::chooseAdapter()
{
    // A built-in port is there on many laptops, and seldom leads to the instruments.
    auto adapter =
        std::ranges::find(m_ports, QSettings().value(lastPortKey).toString(), &PortInfo::name);
    if (adapter == m_ports.end() || !adapter->usb)
        adapter = std::ranges::find(m_ports, true, &PortInfo::usb);
    setLine(adapter != m_ports.end() ? adapter->address() : LinkAddress());
}

void LinePicker::followPorts()
{
    if (!isVisible() || !isEnabled())
        return;
    const std::vector<PortInfo> before = std::exchange(m_ports, m_workspace.ports());
    if (before == m_ports)
        return;
    // An adapter plugged in while this is on screen is the one that the user means.
    const auto isNew = [&](const PortInfo &port) {
        return port.usb && std::ranges::none_of(before, [&](const PortInfo &old) {
                   return old.name == port.name && old.serialNumber == port.serialNumber;
               });
    };
    const auto plugged = std::ranges::find_if(m_ports, isNew);
    const Result<LinkAddress> chosen = plugged != m_ports.end() ? plugged->address() : line();
    const LinkKind was = kind();
    fill();
    setLine(chosen ? *chosen : LinkAddress{.kind = was});
    showChoice();
}

void LinePicker::fill()
{
    const QSignalBlocker blocker(m_choice);
    m_choice->clear();
    m_entries.clear();
    const auto add = [this](const QString &title, const Entry &entry) {
        m_entries.push_back(entry);
        m_choice->addItem(title);
    };
    if (const Demo *demo = m_workspace.demo(); demo != nullptr && !m_serialOnly) {
        for (const LinkAddress &simulated : demo->lines())
            add(lineTitle(simulated), {simulated});
    }
    for (const PortInfo &port : m_ports)
        add(portTitle(port), {port.address()});
    add({}, {{}, true});
    if (!m_serialOnly)
        add(tr("Ethernet or serial server"), {{.kind = LinkKind::Tcp}, true});
    nameTypedPort();
}

/// Beside the name of a port that works, "No adapter found" would read as a fault.
void LinePicker::nameTypedPort()
{
    const auto index =
        static_cast<int>(std::ranges::find(m_entries, true, &Entry::typed) - m_entries.begin());
    const bool named = m_choice->currentIndex() == index && !m_text->text().isEmpty();
    m_choice->setItemText(index, named || std::ranges::any_of(m_ports, &PortInfo::usb)
                                     ? tr("Another serial port")
                                     : tr("No adapter found"));
}

void LinePicker::showChoice()
{
    const bool network = kind() == LinkKind::Tcp;
    m_text->setVisible(m_entries.at(m_choice->currentIndex()).typed);
    m_text->setPlaceholderText(network ? tr("IP address[:port]") : tr("Name of the port"));
    m_text->setAccessibleName(m_text->placeholderText());
    m_controlLines->setVisible(kind() == LinkKind::Serial);
    // They belong to the line, so a second device on it starts from those of the first.
    if (const Result<LinkAddress> chosen = place()) {
        for (const LiveDevice *device : m_workspace.station().devicesOn(*chosen)) {
            m_rts->setChecked(device->config().link.rts);
            m_dtr->setChecked(device->config().link.dtr);
        }
    }
    emit changed();
}

} // namespace lc
