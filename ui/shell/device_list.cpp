#include "ui/shell/device_list.h"

#include "core/base/text.h"
#include "core/site/station.h"
#include "ui/site/line_picker.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

#include <algorithm>

namespace lc {
namespace {

enum DeviceRole { IdRole = Qt::UserRole, StateRole, ToneRole, ModelRole };

Tone toneOfState(DeviceState state)
{
    if (state == DeviceState::Live)
        return Tone::Good;
    using enum DeviceState;
    return state == Stopped || state == Connecting || state == NoPoints ? Tone::Neutral : Tone::Bad;
}

class DeviceDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex & /*index*/) const override
    {
        return {0, 2 * option.fontMetrics.height() + 20};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        const QRect card = option.rect.adjusted(4, 2, -4, -2);
        if (option.state.testFlag(QStyle::State_Selected)) {
            const bool focused = option.state.testFlag(QStyle::State_HasFocus);
            painter->setPen(focused ? QPen(toneColour(Tone::Info)) : QPen(Qt::NoPen));
            painter->setBrush(toneBackground(Tone::Info));
            painter->drawRoundedRect(QRectF(card).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        }
        const int line = option.fontMetrics.height();
        QRect row(card.left() + 8, card.top() + 6, card.width() - 14, line);
        const auto write = [&](const QString &text, const QColor &colour) {
            painter->setPen(colour);
            painter->drawText(row, Qt::AlignVCenter,
                              painter->fontMetrics().elidedText(text, Qt::ElideRight, row.width()));
            row.setLeft(row.left() + painter->fontMetrics().horizontalAdvance(text) + 8);
        };
        QFont bold = option.font;
        bold.setWeight(QFont::DemiBold);
        painter->setFont(bold);
        write(index.data().toString(), option.palette.color(QPalette::Text));

        const QColor colour = toneColour(static_cast<Tone>(index.data(ToneRole).toInt()));
        row = QRect(card.left() + 21, row.bottom() + 4, card.width() - 27, line);
        painter->setPen(Qt::NoPen);
        painter->setBrush(colour);
        painter->drawEllipse(QPointF(card.left() + 12, row.center().y() + 1), 4, 4);
        painter->setFont(option.font);
        write(index.data(StateRole).toString(), colour);
        write(index.data(ModelRole).toString(), toneColour(Tone::Neutral));
        painter->restore();
    }
};

void showState(QListWidgetItem *item, const QString &name, const QString &state, Tone tone)
{
    item->setText(name);
    item->setData(StateRole, state);
    item->setData(ToneRole, static_cast<int>(tone));
    item->setData(Qt::AccessibleTextRole, u"%1, %2"_s.arg(name, state));
}

} // namespace

DeviceList::DeviceList(Station &station, QWidget *parent)
    : QListWidget(parent), m_station(station), m_all(new QListWidgetItem(this))
{
    setAccessibleName(tr("Devices"));
    setItemDelegate(new DeviceDelegate(this));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setBackgroundRole(QPalette::Window);
    for (LiveDevice *device : station.devices())
        add(device);
    showOverview();
    connect(&station, &Station::deviceAdded, this, &DeviceList::add);
    connect(&station, &Station::deviceRemoved, this, &DeviceList::remove);
}

LiveDevice *DeviceList::currentDevice() const
{
    return currentItem() == nullptr ? nullptr
                                    : m_station.device(currentItem()->data(IdRole).toString());
}

void DeviceList::choose(const LiveDevice *device)
{
    setCurrentItem(device == nullptr ? m_all : itemOf(device));
}

QSize DeviceList::sizeHint() const
{
    return {(isScreenNarrow(this) ? 10 : 13) * fontMetrics().height() + 12, 200};
}

void DeviceList::add(LiveDevice *device)
{
    (new QListWidgetItem(this))->setData(IdRole, device->config().id);
    const auto refresh = [this, device] { showDevice(device); };
    connect(device, &LiveDevice::stateChanged, this, refresh);
    connect(device, &LiveDevice::configChanged, this, refresh);
    refresh();
}

void DeviceList::remove(const LiveDevice *device)
{
    delete itemOf(device);
    showOverview();
}

QListWidgetItem *DeviceList::itemOf(const LiveDevice *device) const
{
    for (int row = 0; row < count(); ++row) {
        if (item(row)->data(IdRole) == device->config().id)
            return item(row);
    }
    return nullptr;
}

void DeviceList::showDevice(const LiveDevice *device)
{
    const DeviceConfig &config = device->config();
    const QString model = device->source().model;
    QListWidgetItem *entry = itemOf(device);
    showState(entry, config.name, deviceStateText(device->state()), toneOfState(device->state()));
    entry->setData(ModelRole, config.name.contains(model) ? config.link.text() : model);
    entry->setToolTip(plainToolTip(
        QStringList{config.name, model, lineTitle(config.link), config.endpoint.text()}.join(
            u'\n')));
    showOverview();
}

void DeviceList::showOverview()
{
    const std::vector<LiveDevice *> devices = m_station.devices();
    const auto live = std::ranges::count(devices, DeviceState::Live, &LiveDevice::state);
    showState(m_all, tr("All devices"), tr("%1 of %2 live").arg(live).arg(devices.size()),
              live == std::ssize(devices) ? Tone::Good : Tone::Warning);
    m_all->setHidden(devices.size() < 2);
}

} // namespace lc
