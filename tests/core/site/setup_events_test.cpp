#include "core/site/station.h"

#include "tests/support/test.h"

namespace lc {

class SetupEventsTest : public QObject
{
    Q_OBJECT

private slots:
    void logsEachChangeOfScaleAndLimitsOnce()
    {
        Station station;
        LiveDevice *device = *station.addDevice({.type = u"dam6160"_s,
                                                 .link = {.kind = LinkKind::Simulated},
                                                 .options = {{u"range"_s, u"0-20mA"_s}}});
        const auto logged = [&](const PointSetup &setup) {
            const std::size_t before = station.events().size();
            device->setPointSetup(u"ch3"_s, setup);
            QStringList texts;
            for (std::size_t i = before; i < station.events().size(); ++i)
                texts << station.events()[i].point + u' ' + station.events()[i].text;
            return texts;
        };

        PointSetup setup{.limits = {.high = 18}};
        QCOMPARE(logged(setup), QStringList{u"ch3 Limits set: high 18 mA"_s});
        setup.style.name = u"PT-101"_s;
        QCOMPARE(logged(setup), QStringList());

        setup.style.scale = LinearScale{{4, 20}, {0, 16}, u"bar"_s, 2, u"mA"_s};
        setup.limits = {.low = 1, .high = 14, .hysteresis = 0.5, .delay = 1500ms};
        const QString limits = u"low 1 bar, high 14 bar, hysteresis 0.5 bar, delay 1.5 s"_s;
        QCOMPARE(logged(setup),
                 QStringList({u"ch3 Scale set: 4…20 mA → 0…16 bar"_s,
                              u"ch3 Limits set: %1; were high 18 mA"_s.arg(limits)}));

        // A channel list that clears a row leaves no set-up for its point.
        DeviceConfig cleared = device->config();
        cleared.points.clear();
        LC_VERIFY_OK(device->reconfigure(cleared));
        QCOMPARE(station.events().back().text, u"Limits removed; were %1"_s.arg(limits));
        QCOMPARE(station.events().back().kind, EventKind::Setup);
    }
};

LC_TEST(SetupEventsTest)

} // namespace lc

#include "setup_events_test.moc"
