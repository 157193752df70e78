#include "core/models/event_model.h"

#include "tests/support/made_readings.h"
#include "tests/support/test.h"

#include <QAbstractItemModelTester>

namespace lc {

class EventModelTest : public QObject
{
    Q_OBJECT

private slots:
    void listsNewestFirst()
    {
        EventModel model;
        const QAbstractItemModelTester tester(&model);
        model.setEvents({{.time = test::noon + 2s, .text = u"c"_s},
                         {.time = test::noon + 2s, .text = u"d"_s},
                         {.time = test::noon, .text = u"a"_s}});
        model.addEvent({.time = test::noon + 1s, .text = u"b"_s});
        model.addEvent({.time = test::noon + 2s, .text = u"e"_s});
        QString order;
        for (int row = 0; row < model.rowCount(); ++row)
            order += model.index(row, EventModel::TextColumn).data().toString();
        QCOMPARE(order, u"edcba"_s);
    }

    void namesDevicesAndPoints()
    {
        EventModel model;
        model.addEvent({test::noon, EventKind::AlarmRaised, u"rack"_s, u"ch0"_s, {}});
        Source source = test::currentInputs(1);
        source.series[0].style.name = u"Feed"_s;
        model.setSources({source});
        QCOMPARE(model.index(0, EventModel::SubjectColumn).data().toString(), u"Rack · Feed"_s);
    }

    void namesADeviceWithoutPoints()
    {
        EventModel model;
        model.addEvent({test::noon, EventKind::Connection, u"d7"_s, {}, {}});
        model.setSources({{.id = u"d7"_s, .name = u"Unknown meter"_s}});
        QCOMPARE(model.index(0, EventModel::SubjectColumn).data().toString(), u"Unknown meter"_s);
    }

    void letsTheOldestGo()
    {
        EventModel model;
        constexpr int limit = EventModel::liveLimit;
        for (int i = 0; i <= limit; ++i)
            model.addEvent({.time = test::noon + i * 1s});
        QCOMPARE(model.rowCount(), limit);
        QCOMPARE(model.eventAt(limit - 1).time, test::noon + 1s);
    }
};

LC_TEST(EventModelTest)

} // namespace lc

#include "event_model_test.moc"
