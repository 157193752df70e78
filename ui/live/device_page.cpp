#include "ui/live/device_page.h"

#include "core/base/text.h"
#include "ui/devices/device_ui.h"
#include "ui/live/device_banners.h"
#include "ui/live/live_page.h"
#include "ui/loopcheck/loop_check_page.h"
#include "ui/registers/registers_page.h"
#include "ui/settings/settings_page.h"
#include "ui/setup/device_dialog.h"
#include "ui/site/line_picker.h"
#include "ui/site/workspace.h"
#include "ui/trend/trend_pane.h"
#include "ui/trend/trend_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/banner_shelf.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/icons.h"

#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>
#include <QTabBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace lc {
namespace {

/// A scroll area gives a page with wrapped text its preferred height. This asks only for the least.
class TabContent : public QWidget
{
public:
    explicit TabContent(QWidget *page)
    {
        auto *column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->addWidget(page);
    }

    int heightForWidth(int /*width*/) const override { return minimumSizeHint().height(); }
};

QVBoxLayout *newColumn()
{
    auto *layout = new QVBoxLayout(new QWidget);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

/// The Registers tab reads by itself, and is where a device without points opens.
Banner *otherMasterBanner(LiveDevice &device, const std::function<void()> &listen)
{
    auto *banner = new Banner;
    banner->setClosable(false);
    const auto follow = [&device, banner, listen] {
        if (!device.status().lineShared || device.state() == DeviceState::Stopped) {
            banner->clear();
        } else if (banner->text().isEmpty()) {
            banner->showMessage(Tone::Warning, device.status().notices.value(0));
            banner->addButton(DeviceBanners::tr("Listen instead…"), listen);
        }
    };
    QObject::connect(&device, &LiveDevice::statusChanged, banner, follow);
    QObject::connect(&device, &LiveDevice::stateChanged, banner, follow);
    follow();
    return banner;
}

} // namespace

DevicePage::DevicePage(Workspace &workspace, LiveDevice &device, QWidget *parent)
    : QTabWidget(parent), m_workspace(workspace), m_device(device), m_corner(new QToolButton)
{
    setDocumentMode(true);
    setAccessibleName(tr("Pages of the device"));
    addCorner();
    const DeviceUi ui = deviceUiFor(device.config().type);
    addLazyTab(tr("Live"), [this, ui] { return makeLive(ui); });
    addLazyTab(tr("Settings"), [this, ui] { return makeSettings(ui); });
    for (const DeviceTab &tab : ui.tabs)
        addLazyTab(tab.title, [this, tab] { return tab.make(m_device); });
    offerLoopCheck();
    connect(&device, &LiveDevice::described, this, &DevicePage::offerLoopCheck);
    connect(this, &QTabWidget::currentChanged, this, &DevicePage::buildTab);
    buildTab(0);
    offerRegisters();
    connect(&device, &LiveDevice::configChanged, this, &DevicePage::offerRegisters);
    if (device.source().series.empty() && m_hasRegisters)
        setCurrentIndex(count() - 1);
    // The tabs' own keys work only while the focus is inside them.
    new QShortcut(QKeySequence::NextChild, this,
                  [this] { setCurrentIndex((currentIndex() + 1) % count()); });
    new QShortcut(QKeySequence::PreviousChild, this,
                  [this] { setCurrentIndex((currentIndex() + count() - 1) % count()); });
}

void DevicePage::editConnection()
{
    openDialog(new DeviceDialog(m_workspace, m_device, this));
}

void DevicePage::addLazyTab(const QString &title, Maker make, int fromEnd)
{
    // On a small or magnified screen a page scrolls, where it would otherwise push the window out.
    auto *area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    m_makers.insert(m_makers.end() - fromEnd, std::move(make));
    insertTab(count() - fromEnd, area, title);
}

void DevicePage::buildTab(int index)
{
    auto *area = qobject_cast<QScrollArea *>(widget(index));
    if (area != nullptr && area->widget() == nullptr)
        area->setWidget(new TabContent(m_makers.at(index)()));
}

QWidget *DevicePage::makeLive(const DeviceUi &ui)
{
    auto *banners = new DeviceBanners(m_device);
    connect(banners, &DeviceBanners::connectionWanted, this, &DevicePage::editConnection);
    connect(banners, &DeviceBanners::checklistWanted, this, &DevicePage::checklistWanted);
    connect(banners, &DeviceBanners::listeningWanted, this,
            [this] { emit listeningWanted(&m_device); });
    m_live = new LivePage(m_workspace, &m_device);
    TrendView *plot = m_live->pane()->view();
    auto *shelf = new BannerShelf(plot, BannerShelf::Place::OverPicture, {banners});
    connect(shelf, &BannerShelf::covered, plot, &TrendView::setHeadroom);

    QVBoxLayout *layout = newColumn();
    layout->addWidget(makeNoPointsHint());
    if (ui.aboveLive)
        layout->addWidget(ui.aboveLive(m_device));
    layout->addWidget(m_live, 1);
    return layout->parentWidget();
}

QWidget *DevicePage::makeNoPointsHint()
{
    auto *hint = new Banner;
    hint->setClosable(false);
    const auto follow = [this, hint] {
        hint->clear();
        if (!m_device.source().series.empty())
            return;
        hint->showMessage(Tone::Info, tr("This device has no points yet. Pick them from its "
                                         "registers, or give it a map."));
        hint->addButton(tr("Registers"), [this] { setCurrentIndex(count() - 1); });
        hint->addButton(tr("Connection…"), [this] { editConnection(); });
    };
    connect(&m_device, &LiveDevice::described, hint, follow);
    follow();
    return hint;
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

/// A device with no map gets it with its first point.
void DevicePage::offerLoopCheck()
{
    if (m_hasLoopCheck || !LoopCheckPage::suits(m_device))
        return;
    m_hasLoopCheck = true;
    addLazyTab(
        tr("Loop check"),
        [this] { return new LoopCheckPage(m_device, m_workspace.demo(), &m_workspace.alarms()); },
        m_hasRegisters ? 1 : 0);
}

/// The last tab, for as long as the device is reached by Modbus.
void DevicePage::offerRegisters()
{
    const bool wanted = isModbus(m_device.config().endpoint.protocol);
    if (std::exchange(m_hasRegisters, wanted) == wanted)
        return;
    if (!wanted) {
        delete widget(count() - 1);
        m_makers.pop_back();
        return;
    }
    addLazyTab(tr("Registers"), [this] {
        auto *page = new RegistersPage(m_device);
        connect(page, &RegistersPage::trendWanted, this, [this] { setCurrentIndex(0); });
        QVBoxLayout *layout = newColumn();
        layout->addWidget(page, 1);
        new BannerShelf(layout->parentWidget(), BannerShelf::Place::AtFoot,
                        {otherMasterBanner(m_device, [this] { emit listeningWanted(&m_device); })});
        return layout->parentWidget();
    });
}

void DevicePage::addCorner()
{
    m_corner->setIcon(icon("edit"));
    m_corner->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_corner->setAutoRaise(true);
    m_corner->setAccessibleName(tr("Edit the connection"));
    m_corner->setToolTip(m_corner->accessibleName());
    setCornerWidget(m_corner);
    connect(&m_device, &LiveDevice::configChanged, this, &DevicePage::showConnection);
    connect(m_corner, &QToolButton::clicked, this, &DevicePage::editConnection);
}

/// Says as much as fits beside the tabs.
void DevicePage::showConnection()
{
    const DeviceConfig &config = m_device.config();
    const QFontMetrics metrics = fontMetrics();
    const int room = width() - tabBar()->sizeHint().width() - 4 * metrics.height();
    const QString line = metrics.elidedText(lineTitle(config.link), Qt::ElideMiddle, 200);
    const QString endpoint =
        config.passive ? tr("Passive, %1").arg(config.endpoint.text()) : config.endpoint.text();
    QString text = u"%1  ·  %2"_s.arg(line, endpoint);
    if (metrics.horizontalAdvance(text) > room)
        text = metrics.elidedText(endpoint, Qt::ElideRight, room);
    m_corner->setText(text.replace(u'&', u"&&"_s));
}

void DevicePage::resizeEvent(QResizeEvent *event)
{
    showConnection();
    QTabWidget::resizeEvent(event);
}

} // namespace lc
