#include "ui/live/device_page.h"

#include "core/base/text.h"
#include "ui/devices/device_ui.h"
#include "ui/live/device_banners.h"
#include "ui/live/live_page.h"
#include "ui/loopcheck/loop_check_page.h"
#include "ui/settings/settings_page.h"
#include "ui/setup/device_dialog.h"
#include "ui/setup/line_picker.h"
#include "ui/site/workspace.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>
#include <QVBoxLayout>

namespace lc {
namespace {

QVBoxLayout *newColumn()
{
    auto *layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

} // namespace

DevicePage::DevicePage(Workspace &workspace, LiveDevice &device, QWidget *parent)
    : QTabWidget(parent), m_workspace(workspace), m_device(device)
{
    setDocumentMode(true);
    setAccessibleName(tr("Pages of the device"));
    setCornerWidget(makeCorner());
    const DeviceUi ui = deviceUiFor(device.config().type);
    addLazyTab(tr("Live"), [this, ui] { return makeLive(ui); });
    addLazyTab(tr("Settings"), [this, ui] { return makeSettings(ui); });
    for (const DeviceTab &tab : ui.tabs)
        addLazyTab(tab.title, [this, tab] { return tab.make(m_device); });
    if (LoopCheckPage::suits(device))
        addLazyTab(tr("Loop check"),
                   [this] { return new LoopCheckPage(m_device, m_workspace.demo()); });
    connect(this, &QTabWidget::currentChanged, this, &DevicePage::buildTab);
    buildTab(0);
}

void DevicePage::editConnection()
{
    openDialog(new DeviceDialog(m_workspace, m_device, this));
}

void DevicePage::addLazyTab(const QString &title, Maker make)
{
    // On a small or magnified screen a page scrolls, where it would otherwise push the window out.
    auto *area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    m_makers.push_back(std::move(make));
    addTab(area, title);
}

void DevicePage::buildTab(int index)
{
    auto *area = qobject_cast<QScrollArea *>(widget(index));
    if (area != nullptr && area->widget() == nullptr)
        area->setWidget(m_makers.at(index)());
}

QWidget *DevicePage::makeLive(const DeviceUi &ui)
{
    auto *banners = new DeviceBanners(m_device);
    connect(banners, &DeviceBanners::connectionWanted, this, &DevicePage::editConnection);
    connect(banners, &DeviceBanners::checklistWanted, this, &DevicePage::checklistWanted);
    m_live = new LivePage(m_workspace, &m_device);

    QVBoxLayout *layout = newColumn();
    layout->addWidget(banners);
    if (ui.aboveLive)
        layout->addWidget(ui.aboveLive(m_device));
    layout->addWidget(m_live, 1);
    return layout->parentWidget();
}

QWidget *DevicePage::makeSettings(const DeviceUi &ui)
{
    QVBoxLayout *layout = newColumn();
    for (const DeviceTool &tool : ui.tools) {
        auto *button = new QPushButton(icon("settings"), tool.title);
        connect(button, &QPushButton::clicked, this,
                [this, tool] { tool.open(m_workspace, &m_device, window()); });
        auto *row = new QHBoxLayout;
        row->setContentsMargins(9, 9, 9, 0);
        row->setSpacing(12);
        row->addWidget(button);
        row->addWidget(hintLabel(tool.description), 1);
        layout->addLayout(row);
    }
    if (ui.aboveSettings)
        layout->addWidget(ui.aboveSettings(m_device));
    layout->addWidget(new SettingsPage(m_device), 1);
    return layout->parentWidget();
}

QWidget *DevicePage::makeCorner()
{
    auto *button = new QToolButton;
    button->setIcon(icon("edit"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    button->setAccessibleName(tr("Edit the connection"));
    button->setToolTip(button->accessibleName());
    const auto showConnection = [this, button] {
        const DeviceConfig &config = m_device.config();
        const QString line = fontMetrics().elidedText(lineTitle(config.link), Qt::ElideMiddle, 200);
        button->setText(u"%1  ·  %2"_s.arg(line, config.endpoint.text()).replace(u'&', u"&&"_s));
    };
    showConnection();
    connect(&m_device, &LiveDevice::configChanged, button, showConnection);
    connect(button, &QToolButton::clicked, this, &DevicePage::editConnection);
    return button;
}

} // namespace lc
