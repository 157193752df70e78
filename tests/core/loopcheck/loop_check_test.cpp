#include "core/loopcheck/loop_check.h"

#include "tests/core/loopcheck/loop_cabinet.h"
#include "tests/support/test.h"

#include <cmath>
#include <random>

namespace lc {

class LoopCheckTest : public QObject
{
    Q_OBJECT

private slots:
    void waitsForReadingsThatAreDue()
    {
        for (const double error : {0.0, 0.1}) {
            LoopCabinet cabinet;
            cabinet.inTurns = true;
            cabinet.wait(3s);
            cabinet.obey(0, [error](double value) { return value - error; });
            QCOMPARE(cabinet.outcomes(), error == 0 ? u"PPPPP"_s : u"FFFFF"_s);
        }
    }

    void averagesANoisySignal()
    {
        LoopCabinet cabinet;
        int sign = 1;
        cabinet.wait(1s);
        cabinet.plant = [&](double) { cabinet.inputs[0] = 4.01 + 0.015 * (sign = -sign); };
        cabinet.wait(3s);
        QCOMPARE(cabinet.outcomes(), u"P"_s);
        QVERIFY(std::abs(cabinet.runs[u"ch0"_s].error(0).value_or(1) - 0.01) < 0.003);
    }

    void judgesAtTheEdgeOfTheTolerance()
    {
        LoopCabinet cabinet;
        for (const double value : {4.04, 7.96, 12.041, 15.959, 20.0}) {
            const std::size_t point = cabinet.check.prompt().point;
            while (!cabinet.check.finished() && cabinet.check.prompt().point == point)
                cabinet.hold(0, value, 250ms);
        }
        QCOMPARE(cabinet.outcomes(), u"PPFFP"_s);
        LC_VERIFY_CONTAINS(cabinet.runs[u"ch0"_s].finding(), u"0.041 mA");
    }

    void waitsWhileTheKnobIsStillAtTheLastPoint()
    {
        LoopCabinet cabinet;
        cabinet.hold(0, 4, 50s);
        QCOMPARE(cabinet.outcomes(), u"P"_s);
        cabinet.hold(0, 7, 10s); // Dialled wrongly,
        QCOMPARE(cabinet.check.progress().wait, LoopWait::Wrong);
        cabinet.hold(0, 8); // and put right, although the minute is up by then.
        QCOMPARE(cabinet.outcomes(), u"PP"_s);
    }

    void anOpenInputWhileTheLeadsAreMovedIsNoFailure()
    {
        LoopCabinet cabinet;
        cabinet.inputs[0] = 13;
        cabinet.hold(0, 0, 90s);
        cabinet.obey(0);
        QCOMPARE(cabinet.runs[u"ch0"_s].verdict(), Verdict::Pass);
    }

    void doesNotRushToTakeAnIdleTransmitter()
    {
        LoopCabinet cabinet;
        cabinet.inputs[0] = 4.1;
        cabinet.wait(10s);
        QCOMPARE(cabinet.check.progress().wait, LoopWait::AlreadyThere);
        QCOMPARE(cabinet.outcomes(), QString());
        cabinet.check.takeNow();
        QCOMPARE(cabinet.outcomes(), u"F"_s);
    }

    void waitsForADampedSignalToArrive()
    {
        LoopCabinet cabinet;
        cabinet.plant = [&](double) {
            const double target = cabinet.check.run().spec.target(cabinet.check.prompt().point);
            cabinet.inputs[0] += (target - cabinet.inputs[0]) * 0.05; // 5 s of damping
        };
        cabinet.wait(10min);
        QCOMPARE(cabinet.outcomes(), u"PPPPP"_s);
    }

    void aWrongValueDoesNotPassTheNextPoint()
    {
        LoopCabinet cabinet;
        cabinet.hold(0, 4);
        cabinet.hold(0, 12, 40s);
        QCOMPARE(cabinet.outcomes(), u"PF"_s);
    }

    void aChannelOfHalfTheGainFailsThroughout()
    {
        LoopCabinet cabinet;
        cabinet.obey(0, [](double value) { return value / 2; });
        QCOMPARE(cabinet.outcomes(), u"FFFFF"_s);
    }

    void aDeadChannelFailsAfterTheStatedTime()
    {
        LoopCabinet cabinet({0, 1});
        cabinet.wait(1s);
        const Milliseconds stated = cabinet.check.progress().left;
        cabinet.wait(stated - 250ms);
        QCOMPARE(cabinet.outcomes(), QString());
        cabinet.wait(250ms);
        QCOMPARE(cabinet.outcomes(), u"F"_s);
        cabinet.wait(61s);
        QCOMPARE(cabinet.outcomes(), u"FD"_s);
        QCOMPARE(cabinet.check.series().point.id, u"ch1"_s);
    }

    void aRestlessChannelFails()
    {
        LoopCabinet cabinet;
        cabinet.plant = [&](double seconds) { cabinet.inputs[0] = 4 + std::sin(seconds * 3); };
        cabinet.wait(3min);
        QCOMPARE(cabinet.outcomes(), u"U"_s);
    }

    void aFailedReadNeverPasses()
    {
        LoopCabinet cabinet({0, 1, 2});
        for (int i = 0; i < 20; ++i) {
            cabinet.hold(0, 4, 1500ms);
            cabinet.hold(0, std::nan(""), 250ms);
        }
        cabinet.check.takeNow();
        QCOMPARE(cabinet.outcomes(), QString());
        cabinet.wait(80s);
        QCOMPARE(cabinet.outcomes(), u"G"_s);

        cabinet.problem = u"No reply"_s;
        cabinet.inputs.assign(4, std::nan(""));
        cabinet.wait(10min);
        QVERIFY(cabinet.check.finished());
        QCOMPARE(cabinet.outcomes(u"ch1"_s), u"G"_s);
        QVERIFY(!cabinet.runs.contains(u"ch2"_s));
    }

    void namesTheCrossedChannel_data()
    {
        QTest::addColumn<double>("wanted");
        QTest::addColumn<double>("other");
        QTest::newRow("both open") << 0.0 << 0.0;
        QTest::newRow("the wanted one at 0 %") << 4.0 << 11.0;
        QTest::newRow("both at 0 %") << 4.0 << 4.0;
        QTest::newRow("the wanted one at 25 %") << 8.0 << 0.0;
    }

    void namesTheCrossedChannel()
    {
        QFETCH(const double, wanted);
        QFETCH(const double, other);
        LoopCabinet cabinet({0, 2});
        cabinet.inputs = {wanted, 0, other, 0};
        cabinet.obey(2);
        cabinet.obey(0);
        QCOMPARE(cabinet.runs[u"ch0"_s].crossedWith, u"ch2"_s);
        QCOMPARE(cabinet.outcomes(), QString());
        QCOMPARE(cabinet.runs[u"ch2"_s].crossedWith, u"ch0"_s);
    }

    void aPlantSignalThatLandsOnThePointIsNotCrossed()
    {
        LoopCabinet cabinet;
        cabinet.hold(0, 4);
        cabinet.hold(3, 8);
        QCOMPARE(cabinet.check.prompt().suspect, 3U);
        cabinet.obey(0);
        QCOMPARE(cabinet.outcomes(), u"PPPPP"_s);
    }

    void holdsToEachKindOfTolerance_data()
    {
        QTest::addColumn<double>("amount");
        QTest::addColumn<int>("basis");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("outcomes");
        QTest::newRow("full scale")
            << 0.5 << 0 << u"±0.100 mA (0.5 % of full scale)"_s << u"PPPPF"_s;
        QTest::newRow("span") << 0.5 << 1 << u"±0.080 mA (0.5 % of span)"_s << u"PPPFF"_s;
        QTest::newRow("absolute") << 0.05 << 2 << u"±0.050 mA"_s << u"PPFFF"_s;
    }

    void holdsToEachKindOfTolerance()
    {
        QFETCH(const double, amount);
        QFETCH(const int, basis);
        const Tolerance tolerance{amount, static_cast<ToleranceBasis>(basis)};
        LoopCabinet cabinet(*planLoopCheck(fourInputs(), {0}, {.tolerance = tolerance}));
        cabinet.obey(0, [](double value) { return value * 1.006; });
        QTEST(cabinet.runs[u"ch0"_s].spec.toleranceText(), "text");
        QTEST(cabinet.outcomes(), "outcomes");
    }

    void refusesAnAbsoluteToleranceInTwoUnits()
    {
        std::vector<Series> series = fourInputs();
        series[1].point.unit = u"V"_s;
        const LoopSettings settings{.tolerance = {0.05, ToleranceBasis::Absolute}};
        LC_VERIFY_OK(planLoopCheck(series, {0, 2}, settings));
        LC_VERIFY_CONTAINS(planLoopCheck(series, {0, 1}, settings).error().message, u"mA and V");
    }

    void theCalibratorMayBeTurnedDownBeforeItIsMoved()
    {
        LoopCabinet cabinet({0, 1});
        cabinet.obey(0);
        cabinet.hold(0, 4, 20s);
        QCOMPARE(cabinet.check.prompt(), (LoopPrompt{1, 0}));
    }

    void soundChannelsPassBesideABusyPlant()
    {
        for (unsigned seed = 1; seed <= 40; ++seed) {
            std::minstd_rand random(seed);
            LoopCabinet cabinet;
            cabinet.plant = [&](double) {
                if (random() % 20 == 0)
                    cabinet.inputs[1 + random() % 3] = 4 + static_cast<double>(random() % 17);
            };
            while (!cabinet.check.finished() && cabinet.elapsed < 1h) {
                cabinet.wait(Milliseconds(random() % 6000));
                if (!cabinet.check.finished())
                    cabinet.hold(0, cabinet.check.run().spec.target(cabinet.check.prompt().point));
            }
            QVERIFY2(cabinet.runs[u"ch0"_s].verdict() == Verdict::Pass,
                     qPrintable(QString::number(seed)));
        }
    }

    void stretchesItsTimesOnASlowLine()
    {
        LoopCabinet cabinet;
        cabinet.interval = 1min;
        cabinet.obey(0);
        QCOMPARE(cabinet.outcomes(), u"PPPPP"_s);
    }

    void aSleepingLaptopFailsNothing()
    {
        LoopCabinet cabinet;
        cabinet.hold(0, 4, 5s);
        cabinet.elapsed += 30min;
        cabinet.wait(5s);
        cabinet.elapsed -= 10min;
        cabinet.obey(0);
        QCOMPARE(cabinet.outcomes(), u"PPPPP"_s);
    }

    void findsEachChannelsSpan()
    {
        Series series = fourInputs().front();
        QCOMPARE(ownSpan(series), (Range{4, 20}));
        series.point = {.unit = u"V"_s, .range = Range{0, 5}};
        QCOMPARE(ownSpan(series), (Range{0, 5}));
        series.style.scale = LinearScale{{1, 5}, {0, 16}, u"bar"_s};
        const LoopSpec spec = specFor(series, {.to = 3}).value_or(LoopSpec());
        QCOMPARE(spec.span, (Range{1, 3}));
        QCOMPARE(spec.tolerance(), 0.01);
    }

    void refusesACheckThatProvesNothing()
    {
        for (const LoopSettings &settings : std::vector<LoopSettings>{{.points = {50}},
                                                                      {.points = {0, 0.5}},
                                                                      {.from = 4, .to = 4},
                                                                      {.to = 100},
                                                                      {.tolerance = {0}},
                                                                      {.settling = 0s},
                                                                      {.patience = 3s}})
            QVERIFY(!planLoopCheck(fourInputs(), {0}, settings));
        LC_VERIFY_CONTAINS(planLoopCheck({Series()}, {0}, {}).error().message,
                           u"Connection and name");
        QCOMPARE(*parseLoopPoints(u"0 %，12.5; 100"_s), (std::vector<double>{0, 12.5, 100}));
        QVERIFY(!parseLoopPoints(u"0, 250"_s));
    }
};

LC_TEST(LoopCheckTest)

} // namespace lc

#include "loop_check_test.moc"
