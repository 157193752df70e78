#include "ui/setup/line_picker.h"

#include "core/base/text.h"
#include "core/simulator/demo.h"
#include "ui/site/workspace.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QSettings>
#include <QTimer>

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
      m_text(new QLineEdit)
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
    setFocusProxy(m_choice);

    fill();
    const auto last =
        std::ranges::find(m_ports, QSettings().value(lastPortKey).toString(), &PortInfo::name);
    if (last != m_ports.end() && workspace.demo() == nullptr)
        setLine(last->address());
    showChoice();
    connect(m_choice, &QComboBox::currentIndexChanged, this, &LinePicker::showChoice);
    // A choice from the open list leads on to the text. Arrow keys only pass through the choices.
    connect(m_choice, &QComboBox::highlighted, this, [this] { m_listWasOpen = true; });
    connect(m_choice, &QComboBox::activated, this, [this](int index) {
        if (std::exchange(m_listWasOpen, false) && m_entries.at(index).typed)
            m_text->setFocus();
    });
    connect(m_text, &QLineEdit::textChanged, this, &LinePicker::changed);

    // Qt has no signal for a new port.
    auto *watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, &LinePicker::followPorts);
    watch->start(1s);
}

Result<LinkAddress> LinePicker::line() const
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
    LinkAddress wanted = line;
    if (line.kind == LinkKind::Serial)
        wanted.name = locatePort(line, m_ports).value_or(line.name);
    auto entry = std::ranges::find_if(m_entries, [&](const Entry &known) {
        return !known.typed && known.line.kind == wanted.kind && known.line.name == wanted.name;
    });
    if (entry == m_entries.end()) {
        entry = std::ranges::find_if(m_entries, [&](const Entry &known) {
            return known.typed &&
                   (known.line.kind == LinkKind::Tcp) == (line.kind == LinkKind::Tcp);
        });
        m_text->setText(line.name.isEmpty() ? QString() : line.text());
    }
    m_choice->setCurrentIndex(static_cast<int>(entry - m_entries.begin()));
}

void LinePicker::remember() const
{
    if (const Result<LinkAddress> chosen = line(); chosen && chosen->kind == LinkKind::Serial)
        QSettings().setValue(lastPortKey, chosen->name);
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
        return std::ranges::find(before, port) == before.end();
    };
    const auto plugged = std::ranges::find_if(m_ports, isNew);
    const Result<LinkAddress> chosen = plugged != m_ports.end() ? plugged->address() : line();
    fill();
    if (chosen)
        setLine(*chosen);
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
    if (const Demo *demo = m_workspace.demo()) {
        for (const LinkAddress &simulated : demo->lines())
            add(lineTitle(simulated), {simulated});
    }
    for (const PortInfo &port : m_ports)
        add(portTitle(port), {port.address()});
    add(m_ports.empty() ? tr("No adapter found") : tr("Another serial port"), {{}, true});
    add(tr("Ethernet or serial server"), {{.kind = LinkKind::Tcp}, true});
}

void LinePicker::showChoice()
{
    const bool network = kind() == LinkKind::Tcp;
    m_text->setVisible(m_entries.at(m_choice->currentIndex()).typed);
    m_text->setPlaceholderText(network ? tr("IP address[:port]") : tr("Name of the port"));
    m_text->setAccessibleName(m_text->placeholderText());
    emit changed();
}

} // namespace lc
