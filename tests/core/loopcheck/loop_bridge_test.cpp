#include "tests/core/loopcheck/loop_cabinet.h"
#include "tests/support/test.h"

#include <cmath>

namespace lc {

class LoopBridgeTest : public QObject
{
    Q_OBJECT

private slots:
    void failsBothOfTwoBridgedInputs_data()
    {
        QTest::addColumn<double>("share");
        QTest::addColumn<bool>("inTurns");
        QTest::newRow("a voltage, on both") << 1.0 << false;
        QTest::newRow("a current, split between them") << 0.5 << false;
        QTest::newRow("read in turns") << 1.0 << true;
    }

    void failsBothOfTwoBridgedInputs()
    {
        QFETCH(const double, share);
        QFETCH(const bool, inTurns);
        LoopCabinet cabinet;
        cabinet.inTurns = inTurns;
        cabinet.plant = [&](double) { cabinet.inputs[2] = cabinet.inputs[0] * 1.001; };
        cabinet.wait(3s);
        cabinet.obey(0, [share](double value) { return value * share; });
        QCOMPARE(cabinet.runs[u"ch0"_s].verdictText(), u"Bridged: ch2"_s);
        QCOMPARE(cabinet.runs[u"ch2"_s].verdictText(), u"Bridged: ch0"_s);
        QCOMPARE(cabinet.runs.size(), 2U);
    }

    void findsABridgeAtTwoPointsThoughBothIdledAtTheFirst()
    {
        LoopCabinet cabinet(*planLoopCheck(fourInputs(), {0}, {.points = {0, 100}}));
        cabinet.inputs = {4, 4, 4, 20};
        cabinet.plant = [&](double) { cabinet.inputs[1] = cabinet.inputs[0]; };
        cabinet.obey(0);
        QCOMPARE(cabinet.runs[u"ch0"_s].bridgedWith, u"ch1"_s);
        QCOMPARE(cabinet.runs.size(), 2U);
    }

    void findsABridgeThatLetsGoLater()
    {
        LoopCabinet cabinet;
        cabinet.plant = [&](double) {
            cabinet.inputs[3] = cabinet.inputs[0] < 10 ? cabinet.inputs[0] : 0;
        };
        cabinet.obey(0);
        QCOMPARE(cabinet.runs[u"ch0"_s].bridgedWith, u"ch3"_s);
    }

    void idleAndPassingSignalsAreNoBridge()
    {
        for (int phase = 0; phase < 60; ++phase) {
            LoopCabinet cabinet(*planLoopCheck(fourInputs(), {0}, {.points = {0, 50, 100, 50, 0}}));
            cabinet.inputs = {0, 4, 12, 0};
            cabinet.plant = [&](double seconds) {
                cabinet.inputs[3] = 12 + 8 * std::sin(seconds / (1 + phase % 5) + phase);
            };
            cabinet.obey(0);
            QCOMPARE(cabinet.runs[u"ch0"_s].verdict(), Verdict::Pass);
        }
    }

    void followsTheSignalToASlowerDevice_data()
    {
        QTest::addColumn<bool>("bridged");
        QTest::newRow("bridged") << true;
        QTest::newRow("crossed") << false;
    }

    void followsTheSignalToASlowerDevice()
    {
        QFETCH(const bool, bridged);
        LoopPlan plan = *planLoopCheck(fourInputs(), {0}, {});
        plan.series.push_back({u"other"_s, u"Cabinet B"_s, plan.series.front().point});
        plan.series.back().point.id = u"ai7"_s;
        LoopCabinet cabinet(plan);
        double there = 0;
        cabinet.plant = [&](double) {
            if (cabinet.elapsed % 7s == 250ms)
                cabinet.check.feedOther(4, {Timestamp(cabinet.elapsed), {Sample::of(there)}, {}});
        };
        cabinet.wait(1s);
        cabinet.obey(0, [&](double value) {
            there = value;
            return bridged ? value : 0;
        });
        QCOMPARE(cabinet.runs[u"ch0"_s].verdictText(),
                 bridged ? u"Bridged: Cabinet B, ai7"_s : u"Crossed: Cabinet B, ai7"_s);
        QCOMPARE(cabinet.runs.contains(u"ai7"_s), bridged);
    }
};

LC_TEST(LoopBridgeTest)

} // namespace lc

#include "loop_bridge_test.moc"
