#include "core/base/whole_file.h"
#include "core/devices/nhr1340/program_csv.h"
#include "tests/core/devices/nhr1340/controller_rig.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

#include <random>

namespace lc::nhr1340 {

class Nhr1340ProgramTest : public QObject
{
    Q_OBJECT

    static SegmentRules rulesAt(double dp)
    {
        return SegmentRules::of(ParameterMap().describe({{u"dp"_s, dp}, {u"Pn"_s, 2.0}}));
    }

    static Program programOf(std::vector<Segment> segments)
    {
        segments.resize(segmentCount);
        return {.segments = segments};
    }

    Result<Program> imported(const QByteArray &content) const
    {
        const QString path = m_folder.filePath(u"program.csv"_s);
        if (const Status written = writeWholeFile(path, content); !written)
            return written.error();
        return importProgram(path, programOf({{1, 1}, {2, 2}, {3, 3}}), rulesAt(1));
    }

    QTemporaryDir m_folder;

private slots:
    void onlyChangedSegmentsAreWritten()
    {
        test::ControllerRig rig;
        rig.controller.setRaw(u"LOC"_s, unlockCode);
        const ParameterValues values = rig.values();
        const Program before = Program::fromValues(values);
        QCOMPARE(before.totalTime(), 23);
        Program after = before;
        after.remove(3, 1);
        LC_VERIFY_APPLIED(rig.apply(planChanges(rig.driver, values, editsBetween(before, after))));
        QCOMPARE(rig.takeWrites(), u"131=300 132=8 133=0 134=0"_s);
        QCOMPARE(Program::fromValues(rig.values()), after);
    }

    void startAndLoopStayWithTheirSegments()
    {
        Program program = programOf({{10, 1}, {20, 2}, {30, 3}, {40, 4}});
        program.start = 2;
        program.loop = 4;
        const Program before = program;
        QCOMPARE(program.totalTime(), 9);
        LC_VERIFY_OK(program.insert(2));
        QCOMPARE(program.segments[2], (Segment{20, 1}));
        QCOMPARE(program.start, 2);
        QCOMPARE(program.loop, 5);
        program.remove(2, 1);
        QCOMPARE(program, before);

        program.segments.back().time = 1;
        QVERIFY(!program.insert(0));
    }

    void aLoopRepeatsFromItsSegment()
    {
        Program program = programOf({{10, 10}, {20, 10}, {0, 10}});
        program.unit = TimeUnit::Seconds;
        QCOMPARE(programValue(program, 0, 35), 0.0);
        program.loop = 2;
        QCOMPARE(programValue(program, 0, 35), 10.0);
        QCOMPARE(programValue(program, 0, 60), 20.0);
    }

    void anyProgramSurvivesItsFile()
    {
        std::mt19937 random(1340);
        const auto between = [&](int low, int high) {
            return std::uniform_int_distribution(low, high)(random);
        };
        const QString path = m_folder.filePath(u"any.csv"_s);
        for (int round = 0; round < 60; ++round) {
            const int dp = round % 4;
            std::vector<Segment> segments(between(0, segmentCount));
            for (Segment &segment : segments)
                segment = {fromRaw(between(lowestRaw, highestRaw), dp), between(0, highestRaw)};
            Program program = programOf(segments);
            program.start = between(1, 60);
            program.loop = between(0, 59);
            program.unit = static_cast<TimeUnit>(between(0, 1));
            LC_VERIFY_OK(exportProgram(path, program, rulesAt(dp)));
            const Result<Program> back = importProgram(path, programOf({{7, 7}}), rulesAt(dp));
            LC_VERIFY_OK(back);
            QCOMPARE(*back, program);
        }
    }

    void importsWhatSpreadsheetsSave_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("bare") << QByteArray("target,time\n27.9,5\n-5,1200\n");
        QTest::newRow("German") << QByteArray(
            "Ofen 2\r\n\r\nTI;SV\r\n5;27,9\r\n1200;-5,0\r\n;\r\n");
        QTest::newRow("sorted") << QByteArray("Segment,Target,Time [min]\n2,-5,1200\n1,27.9,5\n");
    }

    void importsWhatSpreadsheetsSave()
    {
        QFETCH(QByteArray, content);
        const Result<Program> program = imported(content);
        LC_VERIFY_OK(program);
        QCOMPARE(*program, programOf({{27.9, 5}, {-5, 1200}}));
    }

    void refusesBadFiles_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char *cause, const QByteArray &content) {
            QTest::newRow(cause) << content << QString::fromUtf8(cause);
        };
        row("line 3", "target,time\n1,1\n1000,1\n");
        row("too many decimals", "target,time\n1,1.5\n");
        row("is missing", "target,time\n1,\n");
        row("no segments", "target,time\n");
        row("target, time", "a,b\n1,2\n");
        row("only 60", "target,time\n" + QByteArray("1,1\n").repeated(61));
        row("given twice", "segment,target,time\n1,1,1\n1,2,2\n");
        row("Segment 2 is missing", "segment,target,time\n1,1,1\n3,2,2\n");
        row("from 1 to 60", "segment,target,time\n0,1,1\n");
        row("unit that the controller lacks", "target,time (h)\n1,1\n");
        row("°F", "target (°F),time\n1,1\n");
        row("two different", "target,time,loop\n1,1,1\n1,1,2\n");
        row("3 cells", "target,time\n27,9,5\n");
    }

    void refusesBadFiles()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        const Result<Program> program = imported(content);
        QVERIFY(!program);
        LC_VERIFY_CONTAINS(program.error().message, cause);
    }

    void pastesCells()
    {
        const Program before = programOf({{1, 1}, {2, 2}, {3, 3}});
        const auto pasted = [&](const QString &text, SegmentField field = SegmentField::Target) {
            const Result<Program> program = pasteSegments(text, 1, field, before, rulesAt(1));
            return program ? *program : Program();
        };
        QCOMPARE(pasted(u"27,9\t5\r\n"_s), programOf({{1, 1}, {27.9, 5}, {3, 3}}));
        QCOMPARE(pasted(u"27,9\r\n30,5\r\n"_s), programOf({{1, 1}, {27.9, 2}, {30.5, 3}}));
        QCOMPARE(pasted(u"27,9"_s), programOf({{1, 1}, {27.9, 2}, {3, 3}}));
        QCOMPARE(pasted(u"8\n9"_s, SegmentField::Time), programOf({{1, 1}, {2, 8}, {3, 9}}));
        QCOMPARE(pasted(u"1\t9.5\t7\n"_s), programOf({{9.5, 7}, {2, 2}, {3, 3}}));
        QCOMPARE(pasted(u"Time\tTarget\n7\t9.5\n"_s), programOf({{1, 1}, {9.5, 7}, {3, 3}}));
        QCOMPARE(pasted(u"target\ttime (s)\n1\t1\n"_s), Program());
        QCOMPARE(pasted(u"1\t1\n"_s.repeated(60)), Program());
        QCOMPARE(pasted(u"warm\t1\n"_s), Program());
    }
};

LC_TEST(Nhr1340ProgramTest)

} // namespace lc::nhr1340

#include "nhr1340_program_test.moc"
