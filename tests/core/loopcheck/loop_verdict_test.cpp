#include "core/loopcheck/loop_verdict.h"

#include "core/loopcheck/loop_document.h"
#include "tests/support/test.h"

#include <array>
#include <random>
#include <set>

namespace lc {

/// A module with two inputs, and runs made up for it.
struct JobOnPaper {
    LoopJob job;
    DeviceRecord &device = job.device(u"device1"_s);
    Timestamp now{1h};

    JobOnPaper()
    {
        device.name = u"Cabinet A"_s;
        device.place = {{.name = u"COM3"_s}, 2, u"dam6160"_s};
        for (const QString &id : {u"ch0"_s, u"ch1"_s})
            device.channels.push_back({id, {id}, {u"mA"_s, Range{0, 20}}, true});
    }

    /// One letter for each point: Pass, Fail, or a dash where the run was broken off.
    LoopRun &run(std::size_t channel, QStringView outcomes, double tolerance = 0.2)
    {
        now += 1min;
        LoopRun made{.time = now,
                     .spec = {u"mA"_s, 3, {4, 20}, 20, {tolerance}, {}},
                     .origin = LoopOrigin{*device.place, device.channels[channel].input}};
        for (const QChar letter : outcomes) {
            const std::size_t point = made.spec.points.size();
            made.spec.points.push_back(100.0 * double(point) / double(outcomes.size() - 1));
            if (letter != u'-') {
                made.steps.push_back({now, letter == u'P' ? StepOutcome::Pass : StepOutcome::Fail,
                                      made.spec.target(point) + (letter == u'P' ? 0 : 0.5)});
            }
        }
        return device.channels[channel].runs.emplace_back(made);
    }

    JobOutcome outcome() const { return judgeJob(job).outcome; }
    ChannelVerdict channel(std::size_t index) const { return judgeDevice(device).channels[index]; }
    QString remarks() const
    {
        QStringList lines;
        for (const LoopFinding &remark : judgeJob(job).remarks)
            lines << remark.subject + u": "_s + remark.text;
        return lines.join(u'\n');
    }
};

class LoopVerdictTest : public QObject
{
    Q_OBJECT

private slots:
    void passesOnlyIfEveryChannelInScopeHas()
    {
        JobOnPaper paper;
        QCOMPARE(judgeJob(paper.job).title(), u"No loop check was made"_s);
        paper.run(0, u"PPP");
        QCOMPARE(judgeJob(paper.job).title(), u"Loop check incomplete"_s);
        QCOMPARE(judgeJob(paper.job).missing.at(0).text, u"Not checked: ch1."_s);
        paper.run(1, u"P--").skipped = true;
        QCOMPARE(judgeJob(paper.job).missing.at(0).text, u"Skipped: ch1."_s);
        QCOMPARE(paper.outcome(), JobOutcome::Incomplete);
        paper.device.channels[1].spare = Waiver{paper.now, {}};
        QCOMPARE(paper.outcome(), JobOutcome::Passed);
        QCOMPARE(paper.remarks(), u"Cabinet A: Spares: ch1."_s);
    }

    void anEmptyScopeNeverPasses()
    {
        QCOMPARE(judgeJob({}).outcome, JobOutcome::Incomplete);
        JobOnPaper paper;
        paper.run(0, u"PPP");
        paper.device.leftOut = Waiver{paper.now, u"Later"_s};
        QCOMPARE(paper.outcome(), JobOutcome::Incomplete);
        QCOMPARE(paper.remarks(), u"Cabinet A: Left out of the loop check. Reason: Later"_s);
    }

    void aFailureStandsUntilAWholeRepeatPasses()
    {
        JobOnPaper paper;
        paper.run(1, u"PPP");
        const LoopRun failure = paper.run(0, u"PF-");
        for (const auto &[outcomes, tolerance] :
             {std::pair(u"PP-", 0.2), {u"---", 0.2}, {u"PP", 0.2}, {u"PPPP", 0.2}, {u"PPP", 0.3}}) {
            const LoopRun repeat = paper.run(0, outcomes, tolerance);
            QCOMPARE(paper.outcome(), JobOutcome::Failed);
            QCOMPARE(*paper.channel(0).latest(), failure);
            QCOMPARE(paper.channel(0).weakRepeat, repeat);
            LC_VERIFY_CONTAINS(judgeJob(paper.job).faults.at(0).text, u"the failure stands");
        }
        const LoopRun whole = paper.run(0, u"PPPPP", 0.1);
        QCOMPARE(paper.outcome(), JobOutcome::Passed);
        QCOMPARE(paper.channel(0).asFound, failure);
        QCOMPARE(paper.channel(0).asLeft, whole);
    }

    void aLenientFailureIsNoWayAroundAStrictOne()
    {
        JobOnPaper paper;
        const LoopRun strict = paper.run(0, u"PPF");
        paper.run(0, u"PF", 1);
        paper.run(0, u"PP", 1);
        QCOMPARE(*paper.channel(0).latest(), strict);
    }

    void aPassOutlivesAStoppedRepeatButNotAFailedOne()
    {
        JobOnPaper paper;
        paper.run(0, u"P--");
        const LoopRun pass = paper.run(0, u"PPP");
        paper.run(0, u"P--");
        QCOMPARE(paper.channel(0).asFound, pass);
        QCOMPARE(paper.channel(0).standing, Standing::Passed);
        LoopRun &slip = paper.run(0, u"F--");
        QCOMPARE(paper.channel(0).standing, Standing::Failed);
        slip.discarded = Waiver{paper.now, u"Wrong dial"_s};
        QCOMPARE(*paper.channel(0).latest(), pass);
        QCOMPARE(paper.remarks(),
                 u"Cabinet A, ch0: A result was discarded (Fail). Reason: Wrong dial"_s);
    }

    void noFailureIsSetAsideUnseen()
    {
        JobOnPaper paper;
        paper.run(0, u"PPP");
        paper.device.channels[1].spare = Waiver{paper.now, {}};
        paper.run(1, u"---").bridgedWith = u"ch7"_s;
        QCOMPARE(paper.outcome(), JobOutcome::Failed);
        paper.device.leftOut = Waiver{paper.now, u"Later"_s};
        paper.device.channels[1].off = true;
        QCOMPARE(paper.outcome(), JobOutcome::Failed);
        paper.device.leftOut.reset();
        paper.device.channels[1].spare = Waiver{paper.now, u"Unused"_s};
        QCOMPARE(paper.outcome(), JobOutcome::Passed);
        LC_VERIFY_CONTAINS(paper.remarks(),
                           u"ch1: Marked as a spare after it had failed. The input "
                           "is bridged with ch7");
    }

    void aResultStaysWhereItWasTaken()
    {
        const std::vector<std::function<void(DeviceRecord &)>> edits = {
            [](DeviceRecord &device) { device.place->address = 3; },
            [](DeviceRecord &device) { device.place->type = u"generic"_s; },
            [](DeviceRecord &device) { device.place->line.name = u"COM4"_s; },
            [](DeviceRecord &device) { device.place->line.kind = LinkKind::Simulated; },
            [](DeviceRecord &device) { device.channels[0].input.range = Range{0, 10}; },
            [](DeviceRecord &device) { device.channels[0].input.unit = u"V"_s; }};
        for (const bool recorded : {true, false}) {
            for (const auto &edit : edits) {
                JobOnPaper paper;
                paper.device.firstPlace = paper.device.place;
                if (LoopRun &run = paper.run(0, u"PPP"); !recorded)
                    run.origin.reset();
                QCOMPARE(paper.channel(0).standing, Standing::Passed);
                edit(paper.device);
                QCOMPARE(paper.channel(0).standing, Standing::Elsewhere);
                QVERIFY(!paper.channel(0).asFound);
                QCOMPARE(paper.channel(0).finding.contains(u"COM3, address 2, 0–20 mA"), recorded);
            }
        }
    }

    void aFailureIsNotEditedAway()
    {
        JobOnPaper paper;
        paper.run(0, u"PPF");
        paper.device.place->address = 3;
        paper.run(0, u"PPP");
        paper.run(1, u"PPP");
        QCOMPARE(paper.channel(0).standing, Standing::Passed);
        QCOMPARE(
            judgeJob(paper.job).countsText(),
            u"Channels in scope: 2. Passed: 2. Failed: 0. Still to check: 0. Failed elsewhere: 1."_s);
        LC_VERIFY_CONTAINS(
            judgeJob(paper.job).faults.at(0).text,
            u"address 2, 0–20 mA), and no repeat has passed there. Out of tolerance");
        paper.device.channels[0].runs[0].discarded = Waiver{paper.now, u"Readdressed"_s};
        QCOMPARE(paper.outcome(), JobOutcome::Passed);
    }

    void aPassOnTheRightRangeAnswersAFailureOnTheWrongOne()
    {
        JobOnPaper paper;
        paper.run(1, u"PPP");
        paper.run(0, u"PPP");
        SignalRange &input = paper.device.channels[0].input;
        const SignalRange right = std::exchange(input, {u"V"_s, Range{0, 20}});
        paper.run(0, u"PPPPF").spec.unit = u"V"_s;
        input = right;
        QCOMPARE(paper.outcome(), JobOutcome::Failed);
        paper.run(0, u"PPP");
        QCOMPARE(paper.outcome(), JobOutcome::Passed);
        LC_VERIFY_CONTAINS(paper.remarks(), u"It failed elsewhere");
    }

    void aSpareWithoutAReasonHidesNoFailure()
    {
        JobOnPaper paper;
        paper.run(1, u"PPP");
        paper.run(0, u"PPF");
        paper.run(0, u"PPP");
        paper.device.channels[0].spare = Waiver{paper.now, {}};
        paper.device.channels[0].runs[1].discarded = Waiver{paper.now, u"Wrong loop"_s};
        QCOMPARE(paper.outcome(), JobOutcome::Failed);
    }

    void theFarEndOfABridgeIsRepeatedOnItsOwnTerms()
    {
        JobOnPaper paper;
        paper.run(0, u"-----").bridgedWith = u"Cabinet B, ch7"_s;
        paper.run(0, u"PP-", 0.5);
        QCOMPARE(paper.channel(0).standing, Standing::Failed);
        paper.run(0, u"PPP", 0.5);
        QCOMPARE(paper.channel(0).standing, Standing::Passed);
    }

    void neverPrintsAToleranceThatWouldAllowAFailedError()
    {
        const LoopRun run{.spec = {u"°C"_s, 0, {0, 1300}, 1300, {0.2}, {0}},
                          .steps = {{{}, StepOutcome::Fail, 3}}};
        QCOMPARE(run.finding(),
                 u"Out of tolerance: the error is +3 °C at 0 %, and ±2.6 °C is allowed."_s);
        LoopSpec spec = run.spec;
        spec.allowed = {2.9999, ToleranceBasis::Absolute};
        QCOMPARE(spec.toleranceText(), u"±2.99 °C"_s);
        spec.allowed.amount = 3;
        QCOMPARE(spec.toleranceText(), u"±3 °C"_s);
    }

    /// Two devices wander over three addresses, while a plain list keeps what each terminal did.
    void noSequenceOfEditsPassesOverAnOpenFailure()
    {
        int passes = 0;
        for (unsigned seed = 1; seed <= 1500; ++seed) {
            std::minstd_rand random(seed);
            std::array<JobOnPaper, 2> papers;
            papers[1].device.id = u"device2"_s;
            papers[1].device.place->address = 3;
            std::set<std::pair<int, std::size_t>> failing;
            for (int step = 0; step < 20; ++step) {
                const std::size_t which = random() % 2;
                JobOnPaper &paper = papers.at(which);
                paper.now = Timestamp(1h * step);
                int &address = paper.device.place->address;
                int &others = papers.at(1 - which).device.place->address;
                const std::size_t channel = random() % 2;
                if (const auto act = random() % 16; act == 0) {
                    std::swap(address, others);
                } else if (act == 1) {
                    address = 2 + 3 + 4 - address - others;
                } else if (act == 2) {
                    paper.run(channel, u"PF-");
                    failing.emplace(address, channel);
                } else if (act == 3) {
                    paper.device.channels[channel].spare = Waiver{paper.now, {}};
                } else if (act == 4) {
                    paper.device.leftOut = Waiver{paper.now, u"Later"_s};
                } else if (act == 5) {
                    paper.device.channels[channel].off = true;
                } else if (act == 6) {
                    paper.run(channel, u"PP-").skipped = true;
                } else if (act == 7) {
                    paper.run(channel, u"PPP", 1);
                } else {
                    paper.run(channel, u"PPP");
                    failing.erase({address, channel});
                }
                const LoopJob job{{papers[0].device, papers[1].device}};
                const JobVerdict verdict = judgeJob(job);
                QVERIFY2(failing.empty() || verdict.outcome == JobOutcome::Failed,
                         qPrintable(u"seed %1, step %2"_s.arg(seed).arg(step)));
                passes += verdict.outcome == JobOutcome::Passed ? 1 : 0;
                if (seed % 50 == 0)
                    QCOMPARE(judgeJob(*loopJobFromJson(loopJobToJson(job))).countsText(),
                             verdict.countsText());
            }
        }
        QVERIFY(passes > 1000);
    }

    void knowsAnAdapterUnderAnotherName()
    {
        const LinkAddress first{.name = u"COM3"_s, .serialNumber = u"A1"_s, .usbSocket = u"1-2"_s};
        LinkAddress other{.name = u"COM9"_s, .serialNumber = u"A1"_s, .usbSocket = u"1-4"_s};
        QVERIFY(isSameWire(first, other));
        other.hasTwin = true;
        QVERIFY(!isSameWire(first, other));
        QVERIFY(isSameWire(first, {.name = u"COM9"_s, .usbSocket = u"1-2"_s}));
        QVERIFY(!isSameWire(first, {.name = u"COM3"_s, .serialNumber = u"B2"_s}));
    }

    void aMapsPointsJoinTheScopeWithTheirLike()
    {
        JobOnPaper paper;
        paper.device.channels = {{u"ai0"_s, {}, {u"V"_s, {}}},
                                 {u"ai1"_s, {}, {u"V"_s, {}}},
                                 {u"energy"_s, {}, {u"kWh"_s, {}}}};
        QCOMPARE(judgeJob(paper.job).inScope(), 0);
        QCOMPARE(paper.remarks(),
                 u"Cabinet A: Not checked, since it has no known signal inputs."_s);
        paper.run(0, u"PPP");
        QCOMPARE(paper.channel(1).standing, Standing::Unchecked);
        QCOMPARE(paper.channel(2).standing, Standing::NoLoop);
    }

    void neverPassesAfterAFailureThatNothingAnswered()
    {
        const std::array kinds = {u"PPP", u"PPPPP", u"PP", u"PF", u"FPP", u"PPPF-", u"P--", u"--"};
        for (unsigned seed = 1; seed <= 500; ++seed) {
            std::minstd_rand random(seed);
            JobOnPaper paper;
            paper.run(1, u"PPP");
            // Each of these lists of points holds the shorter ones.
            std::vector<std::pair<qsizetype, double>> open;
            bool passed = false;
            for (auto left = random() % 6; left > 0; --left) {
                const QStringView kind(kinds.at(random() % kinds.size()));
                const double tolerance = random() % 2 == 0 ? 0.2 : 0.4;
                paper.run(0, kind, tolerance);
                if (kind.contains(u'F')) {
                    open.emplace_back(kind.size(), tolerance);
                } else if (!kind.contains(u'-')) {
                    passed = true;
                    std::erase_if(open, [&](const auto &old) {
                        return old.first <= kind.size() && old.second >= tolerance;
                    });
                }
            }
            QCOMPARE(paper.outcome() == JobOutcome::Failed, !open.empty());
            QCOMPARE(paper.outcome() == JobOutcome::Passed, passed && open.empty());
        }
    }
};

LC_TEST(LoopVerdictTest)

} // namespace lc

#include "loop_verdict_test.moc"
