#include "ui/shell/demo_panel.h"

#include "core/base/text.h"
#include "core/simulator/demo.h"
#include "ui/site/workspace.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/theme.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace lc {
namespace {

void addSwitch(QMenu *menu, const QString &label, bool on, const std::function<void(bool)> &set)
{
    QAction *action = menu->addAction(label);
    action->setCheckable(true);
    action->setChecked(on);
    QObject::connect(action, &QAction::toggled, menu, set);
}

void addLineFaults(QMenu *menu, const std::shared_ptr<SimLine> &line)
{
    const auto add = [&](const QString &label, bool on,
                         const std::function<void(LineConditions &, bool)> &change) {
        addSwitch(menu, label, on, [line, change](bool checked) {
            LineConditions conditions = line->conditions();
            change(conditions, checked);
            line->setConditions(conditions);
        });
    };
    const LineConditions now = line->conditions();
    add(Tr::tr("Adapter unplugged"), !now.plugged,
        [](LineConditions &c, bool on) { c.plugged = !on; });
    add(Tr::tr("A and B swapped"), now.noise, [](LineConditions &c, bool on) { c.noise = on; });
    add(Tr::tr("Interference on the line"), now.nextFault != nullptr,
        [](LineConditions &c, bool on) {
            c.nextFault = nullptr;
            if (on)
                c.nextFault = [frames = 0]() mutable {
                    return ++frames % 15 < 3 ? Fault::Corrupt : Fault::None;
                };
        });
}

} // namespace

DemoPanel::DemoPanel(Workspace &workspace, QWidget *parent)
    : QWidget(parent), m_workspace(workspace)
{
    QLabel *mark = headingLabel(tr("Demo"));
    setTone(mark, Tone::Warning);
    auto *hardware = new QPushButton(tr("Fault switches"));
    auto *menu = new QMenu(hardware);
    hardware->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMenu(menu); });
    auto *leave = new QPushButton(tr("Leave the demo"));
    leave->setObjectName(u"leaveDemo"_s);
    connect(leave, &QPushButton::clicked, this, &DemoPanel::leaveRequested);

    auto *layout = new QVBoxLayout(this);
    layout->setSpacing(5);
    layout->setContentsMargins(6, 6, 2, 6);
    layout->addWidget(mark);
    if (!isScreenNarrow(this))
        layout->addWidget(hintLabel(tr("These devices are simulated.")));
    // The device list decides the width.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    layout->addWidget(hardware);
    layout->addWidget(leave);
    const auto follow = [this] { setHidden(m_workspace.demo() == nullptr); };
    connect(&workspace, &Workspace::changed, this, follow);
    if (workspace.demo() == nullptr)
        hide();
}

void DemoPanel::fillMenu(QMenu *menu) const
{
    qDeleteAll(menu->findChildren<QMenu *>(Qt::FindDirectChildrenOnly));
    for (const Demo::Unit &unit : m_workspace.demo()->units()) {
        QMenu *switches = menu->addMenu(unit.name);
        for (const SimControl &control : unit.device->controls()) {
            addSwitch(
                switches, control.label, unit.line->locked(control.isOn),
                [line = unit.line, control](bool on) { line->locked([&] { control.set(on); }); });
        }
        switches->addSeparator();
        addLineFaults(switches, unit.line);
    }
}

} // namespace lc
