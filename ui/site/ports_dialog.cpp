#include "ui/site/ports_dialog.h"

#include "core/base/text.h"
#include "core/site/site_file.h"
#include "ui/site/line_picker.h"
#include "ui/site/workspace.h"
#include "ui/widgets/banner.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

#include <algorithm>

namespace lc {

std::vector<LinkAddress> missingLines(const Site &site, const std::vector<PortInfo> &ports)
{
    std::vector<LinkAddress> lines = linesOf(site);
    std::erase_if(lines, [&](const LinkAddress &line) {
        if (line.kind != LinkKind::Serial)
            return true;
        const std::optional<QString> name = locatePort(line, ports);
        const auto isIt = [&](const PortInfo &port) { return port.name == name; };
        return name && (QFileInfo::exists(*name) || std::ranges::any_of(ports, isIt));
    });
    return lines;
}

PortsDialog::PortsDialog(const Workspace &workspace, Site site, QWidget *parent)
    : QDialog(parent), m_site(std::move(site)), m_banner(new Banner)
{
    setWindowTitle(tr("Choose the ports"));
    setMinimumWidth(520);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(
        hintLabel(tr("The site was saved with ports that this computer does not have. "
                     "Plug the adapters in, and choose the port of each line.")));
    for (const LinkAddress &line : missingLines(m_site, workspace.ports())) {
        QStringList names;
        for (const DeviceConfig &device : m_site.devices) {
            if (device.link == line)
                names << device.name;
        }
        auto *label = new QLabel(tr("%1, which was on %2:").arg(names.join(u", "), line.name));
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        auto *picker = new LinePicker(workspace);
        layout->addSpacing(6);
        layout->addWidget(label);
        layout->addWidget(picker);
        m_choices.emplace_back(line, picker);
    }

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    makePrimary(buttons->button(QDialogButtonBox::Ok));
    connect(buttons, &QDialogButtonBox::accepted, this, &PortsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->addButton(tr("Keep the old ports"), QDialogButtonBox::ActionRole),
            &QPushButton::clicked, this, [this] { QDialog::accept(); });
    layout->addWidget(m_banner);
    layout->addStretch();
    layout->addWidget(buttons);
}

void PortsDialog::accept()
{
    Site moved = m_site;
    for (const auto &[old, picker] : m_choices) {
        const Result<LinkAddress> line = picker->line();
        if (!line) {
            m_banner->showMessage(Tone::Bad, line.error().message);
            return;
        }
        for (std::size_t i = 0; i < moved.devices.size(); ++i) {
            if (m_site.devices[i].link == old)
                moved.devices[i].link = *line;
        }
    }
    // Two lines on one port would show one line's values under the other's names.
    if (linesOf(moved).size() != linesOf(m_site).size()) {
        m_banner->showMessage(Tone::Bad, tr("Each line needs a port of its own."));
        return;
    }
    m_site = moved;
    QDialog::accept();
}

} // namespace lc
