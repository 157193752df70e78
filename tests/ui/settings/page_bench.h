#pragma once

#include "core/base/text.h"
#include "core/simulator/demo.h"
#include "core/simulator/nhr1340/simulated_controller.h"
#include "core/site/station.h"
#include "ui/settings/apply_dialog.h"
#include "ui/widgets/banner.h"

#include <QAction>
#include <QApplication>
#include <QPushButton>
#include <QTest>

#include <algorithm>

namespace lc::test {

template <typename Condition>
bool soon(const Condition &condition)
{
    return QTest::qWaitFor(condition, 30'000);
}

/// One of the demo's devices, running on a line that takes no time.
struct PageBench {
    Demo demo;
    Station station{demo.linkFactory()};
    LiveDevice *device = nullptr;
    const Demo::Unit *unit = nullptr;

    explicit PageBench(const QString &type = u"nhr1340"_s)
    {
        const Site site = demo.site();
        DeviceConfig config = *std::ranges::find(site.devices, type, &DeviceConfig::type);
        config.interval = 30ms;
        config.endpoint.timeout = 100ms;
        unit = demo.unitFor(config);
        unit->line->setConditions({.paced = false});
        device = *station.addDevice(config);
        device->start();
    }

    template <typename Function>
    auto onController(const Function &function) const
    {
        return unit->line->locked(
            [&] { return function(dynamic_cast<nhr1340::SimulatedController &>(*unit->device)); });
    }

    int raw(const QString &symbol) const
    {
        return onController([&](auto &controller) { return controller.raw(symbol); });
    }

    void keypad(const QString &symbol, int value) const
    {
        onController([&](auto &controller) { controller.setRaw(symbol, value); });
    }

    int writes() const
    {
        return unit->line->locked([&] { return unit->device->writesHeard(); });
    }
};

inline void click(const QWidget &within, const QString &name)
{
    QTest::mouseClick(within.findChild<QPushButton *>(name), Qt::LeftButton);
}

inline void trigger(const QWidget &within, const QString &name)
{
    within.findChild<QAction *>(name)->trigger();
}

inline QString bannerText(const QWidget &within, const QString &name = {})
{
    return within.findChild<Banner *>(name)->text();
}

/// The open dialog of this type, once there is one.
template <typename Dialog>
Dialog *modalDialog()
{
    Dialog *dialog = nullptr;
    soon([&] {
        return (dialog = qobject_cast<Dialog *>(QApplication::activeModalWidget())) != nullptr;
    });
    return dialog;
}

/// Confirms any preview, closes the dialog, and returns what it said last.
inline QString confirmChanges()
{
    auto *dialog = modalDialog<ApplyDialog>();
    if (dialog == nullptr || !soon([&] { return dialog->stage() != ApplyDialog::Stage::Reading; }))
        return {};
    if (dialog->stage() == ApplyDialog::Stage::Preview)
        click(*dialog, u"write"_s);
    soon([&] { return dialog->stage() == ApplyDialog::Stage::Done; });
    QString said = bannerText(*dialog);
    click(*dialog, u"close"_s);
    return said;
}

} // namespace lc::test
