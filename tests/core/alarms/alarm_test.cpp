#include "core/alarms/alarm.h"

#include "tests/support/test.h"

#include <cmath>

namespace lc {
namespace {

const double noValue = std::nan("");

/// One letter for the alarm after each value, which come a second apart.
QString alarmsAfter(const Series &series, const AlarmLimits &limits,
                    const std::vector<double> &values)
{
    PointAlarm alarm;
    Timestamp time;
    QString letters;
    for (const double value : values) {
        alarm.update(series, limits, time += 1s, Sample::of(value));
        const std::optional<AlarmKind> kind = alarm.active();
        letters += kind ? u"BSFHL"_s.at(static_cast<int>(*kind)) : u'.';
    }
    return letters;
}

Series milliamps()
{
    return {.point = {.id = u"ch0"_s, .unit = u"mA"_s}};
}

} // namespace

class AlarmTest : public QObject
{
    Q_OBJECT

private slots:
    void clearsOnlyPastTheHysteresis()
    {
        QCOMPARE(alarmsAfter(milliamps(), {.low = 6, .high = 12, .hysteresis = 1},
                             {12, 12.1, 11.5, 11, 11.9, 6, 5.9, 6.9, 7, 13, 5}),
                 u".HH...LL.HL"_s);
    }

    void waitsForTheDelayAfreshEachTime()
    {
        QCOMPARE(alarmsAfter(milliamps(), {.high = 12, .delay = 2s}, {13, 13, 9, 13, 13, 13, 9}),
                 u".....H."_s);
    }

    void comparesTheScaledValue()
    {
        Series series = milliamps();
        series.style.scale = LinearScale{{4, 20}, {16, 0}, u"bar"_s};
        const AlarmLimits limits{.high = 10.1};
        QCOMPARE(alarmsAfter(series, limits, {19, 9.9, 9.8}), u"..H"_s);
        QCOMPARE(alarmText(AlarmKind::High, series, limits), u"High: above 10.1 bar"_s);
    }

    void watchesTheLoopOnTheRawValue()
    {
        Series series = milliamps();
        series.style.scale = LinearScale{{4, 20}, {0, 100}, u"%"_s};
        QCOMPARE(alarmsAfter(series, {.low = 10, .watchLoop = true},
                             {3.6, 3.59, 3.65, 3.8, 21, 21.01, 20.95, 20}),
                 u"LBBL.SS."_s);
        QCOMPARE(alarmsAfter(series, {}, {0, 24}), u".."_s);
        series.point.unit = u"V"_s;
        QCOMPARE(alarmsAfter(series, {.watchLoop = true}, {0}), u"."_s);
    }

    void aGapNeitherRaisesNorClears()
    {
        QCOMPARE(alarmsAfter(milliamps(), {.low = 5, .high = 12, .watchLoop = true},
                             {noValue, 13, noValue, 9, noValue}),
                 u".HH.."_s);
    }

    void removingALimitEndsItsAlarmDuringAGap()
    {
        PointAlarm alarm;
        alarm.update(milliamps(), {.high = 1}, {}, Sample::of(2));
        QVERIFY(alarm.active());
        alarm.update(milliamps(), {}, {}, Sample::gap(Quality::Timeout));
        QVERIFY(!alarm.active());
    }

    void aFaultPointNeedsNoLimits()
    {
        QCOMPARE(alarmsAfter({.point = {.kind = PointKind::Fault}}, {}, {0, 1, noValue, 0}),
                 u".FF."_s);
        QCOMPARE(alarmsAfter({.point = {.kind = PointKind::State}}, {.high = 0}, {1}), u"."_s);
    }

    void losesCommunicationAfterThreeSeconds()
    {
        CommunicationAlarm alarm;
        const auto lostAt = [&](Milliseconds time, const QString &problem) {
            alarm.update({.time = Timestamp(time), .problem = problem});
            return alarm.active();
        };
        QVERIFY(!lostAt(10s, u"No reply"_s));
        QVERIFY(!lostAt(11s, {}));
        QVERIFY(!lostAt(13s, u"No reply"_s));
        QVERIFY(lostAt(14s, u"No reply"_s));
        QVERIFY(!lostAt(15s, {}));
        QVERIFY(lostAt(75s, u"No reply"_s));
    }

    void refusesLimitsThatCannotWork()
    {
        LC_VERIFY_OK(checkLimits({.low = 1, .high = 2, .hysteresis = 0.5}));
        QVERIFY(!checkLimits({.low = 2, .high = 2}));
        QVERIFY(!checkLimits({.low = 1, .high = 2, .hysteresis = 1}));
        QVERIFY(!checkLimits({.high = 2, .hysteresis = -1}));
    }
};

LC_TEST(AlarmTest)

} // namespace lc

#include "alarm_test.moc"
