#include "core/site/channel_list.h"

#include "tests/support/test.h"

#include <QRandomGenerator>

namespace lc {

class ChannelListTest : public QObject
{
    Q_OBJECT

    using enum channel::Column;

    static ChannelList listOf(const PointSetups &setups = {}, const QLocale &locale = QLocale::c())
    {
        std::vector<Point> points;
        points.reserve(4);
        for (int i = 0; i < 4; ++i)
            points.push_back({u"ch%1"_s.arg(i), {}, u"mA"_s, 3, PointKind::Analog, Range{0, 20}});
        return {points, setups, locale};
    }
    static QString columnOf(const ChannelList &list, int column)
    {
        return list.copy({column, 0, 1, 4}).chopped(1).replace(u'\n', u'|');
    }
    static PointSetup setupOf(const ChannelList &list, int row)
    {
        return list.setups()->value(u"ch%1"_s.arg(row));
    }

    /// With what no column shows, and more digits than anyone types.
    const PointSetup m_fine{
        .style = {u"Two  spaces"_s, u"#123456"_s,
                  LinearScale{{4.0123456789012, 19.98}, {-0.1, 1.0 / 3}, u"bar"_s, 8}, false},
        .limits = {.low = 0.1 + 0.2, .high = 0.33, .hysteresis = 0.001, .delay = 1500ms}};

private slots:
    void whatWasNotTouchedStaysExactly()
    {
        const PointSetups before{{u"ch1"_s, m_fine}, {u"gone"_s, m_fine}};
        ChannelList list = listOf(before);
        QVERIFY(*list.setups() == before);

        list.type({Name, 1}, u"PT-101"_s);
        PointSetup expected = m_fine;
        expected.style.name = u"PT-101"_s;
        QVERIFY(setupOf(list, 1) == expected);

        // As if from a spreadsheet that changed nothing.
        LC_VERIFY_OK(list.paste(list.copy({Unit, 0, 10, 4}), {Unit, 0, 1, 1}));
        QVERIFY(setupOf(list, 1) == expected);

        list.type({High, 1}, u"0.5"_s);
        expected.style.scale->output.high = 0.5;
        expected.style.scale->inputUnit = u"mA"_s;
        QVERIFY(setupOf(list, 1) == expected);
    }

    void aScaleTypedCellByCellIsFaultyUntilItIsWhole()
    {
        ChannelList list = listOf({{u"ch0"_s, {.limits = {.high = 18, .unit = u"mA"_s}}}});
        list.type({Unit, 0}, u"bar"_s);
        QCOMPARE(list.faults(), std::vector{QPoint(Unit, 0)});
        list.type({Low, 0}, u"0"_s);
        QCOMPARE(list.faults(), std::vector{QPoint(High, 0)});
        list.type({High, 0}, u"l6"_s);
        LC_VERIFY_CONTAINS(list.setups().error().message, u"“l6” is not a number");
        list.type({High, 0}, u"16"_s);
        QCOMPARE(list.copy({Unit, 0, 10, 1}), u"bar\t0\t16\t4\t20\t\t14\t2\tmA\tbar\n"_s);
        QCOMPARE(setupOf(list, 0).style.scale.value().apply(12), 8);

        list.type({SignalHigh, 0}, u"12"_s);
        QCOMPARE(setupOf(list, 0).style.scale.value().apply(12), 16);
        list.type({AlarmLow, 0}, u"99"_s);
        QCOMPARE(list.faults(), std::vector{QPoint(AlarmLow, 0)});
        list.type({Decimals, 0}, u"2.5"_s);
        QCOMPARE(list.faults(), std::vector{QPoint(Decimals, 0)});
    }

    void limitsFollowAScaleInWhateverOrderItIsChanged()
    {
        const PointSetup bar{
            .style = {.scale = LinearScale{{4, 20}, {0, 16}, u"bar"_s, 2, u"mA"_s}},
            .limits = {.high = 14}};
        ChannelList list = listOf({{u"ch0"_s, bar}});
        list.type({Unit, 0}, u"kPa"_s);
        list.type({High, 0}, u"1600"_s);
        QCOMPARE(setupOf(list, 0).limits.high, 1400);
        list.clear({Unit, 0, 3, 1});
        QCOMPARE(list.copy({Unit, 0, 10, 1}), u"\t\t\t\t\t\t18\t\t\tmA\n"_s);
        QVERIFY(!setupOf(list, 0).style.scale);
    }

    void aNumberThatReadsInTwoWaysIsNeverGuessed()
    {
        ChannelList english = listOf();
        LC_VERIFY_OK(english.paste(u"1,500\n1.500\n1,6\n1,234.5\n"_s, {AlarmHigh, 0, 1, 1}));
        QCOMPARE(english.faults(), std::vector{QPoint(AlarmHigh, 0)});
        QCOMPARE(columnOf(english, AlarmHigh), u"\"1,500\"|1.5|1.6|1234.5"_s);

        ChannelList german = listOf({}, QLocale::German);
        LC_VERIFY_OK(german.paste(u"1,500\n1.500\n"_s, {AlarmHigh, 0, 1, 1}));
        german.type({AlarmHigh, 2}, u"4.125"_s);
        LC_VERIFY_OK(german.fillDown({AlarmHigh, 3, 1, 1}, ChannelList::Fill::Copy));
        QCOMPARE(german.faults(), std::vector{QPoint(AlarmHigh, 1)});
        QCOMPARE(columnOf(german, AlarmHigh), u"1,5|1.500|4,125|4,125"_s);
    }

    void fillsDownAndCountsUp()
    {
        ChannelList list = listOf();
        QVERIFY(!list.fillDown({Name, 0, 1, 1}, ChannelList::Fill::Copy));
        QVERIFY(!list.fillDown({Name, 0, 1, 4}, ChannelList::Fill::CountUp));
        LC_VERIFY_OK(list.paste(u"2-TT-098a\t°C\t-50\t150"_s, {Name, 0, 1, 1}));
        LC_VERIFY_OK(list.fillDown({Channel, 0, 5, 4}, ChannelList::Fill::CountUp));
        QCOMPARE(columnOf(list, Name), u"2-TT-098a|2-TT-099a|2-TT-100a|2-TT-101a"_s);
        QCOMPARE(columnOf(list, Channel), u"ch0|ch1|ch2|ch3"_s);
        QCOMPARE(setupOf(list, 3).style.scale.value().apply(12), 50);
        LC_VERIFY_OK(list.fillDown({Name, 1, 1, 2}, ChannelList::Fill::Copy));
        QCOMPARE(columnOf(list, Name), u"2-TT-098a|2-TT-099a|2-TT-099a|2-TT-101a"_s);
    }

    void aBlockKeepsItsShape()
    {
        ChannelList list = listOf();
        LC_VERIFY_OK(list.paste(u"old\r\n"_s, {Name, 0, 1, 4}));
        LC_VERIFY_OK(list.paste(u"\r\n\"Two\nlines, one cell\"\r\n\r\n"_s, {Name, 0, 1, 1}));
        QCOMPARE(columnOf(list, Name), u"|\"Two lines, one cell\"||old"_s);
        LC_VERIFY_OK(list.paste(u"Input\tmA\n"_s, {Name, 2, 1, 1}));
        QCOMPARE(setupOf(list, 2).style.name, u"Input"_s);
        LC_VERIFY_OK(list.paste(u"Tag\tChannel\n=A1\t3\n"_s, {High, 1, 1, 1}));
        QCOMPARE(setupOf(list, 3).style.name, u"=A1"_s);
        QCOMPARE(list.copy({Name, 3, 1, 1}), u"'=A1\n"_s);

        const ChannelList before = list;
        LC_VERIFY_CONTAINS(list.paste(u"a\nb\n"_s, {Name, 3, 1, 1}).error().message, u"room for 1");
        QVERIFY(!list.paste(u"channel,name\nch0,a\nch9,b\n"_s, {Name, 0, 1, 1}));
        QVERIFY(!list.paste({}, {Name, 0, 1, 1}));
        QVERIFY(list.sameCells(before));
    }

    void aBadCellOfAnImportIsMarkedAndTheRestIsKept()
    {
        ChannelList list = listOf();
        LC_VERIFY_OK(list.paste(u"channel,name,unit,low,high\n0,A,bar,0,x\n1,B,bar,0,6\n"_s,
                                {Channel, 0, 1, 1}));
        QCOMPARE(list.faults(), std::vector{QPoint(High, 0)});
        list.type({High, 0}, u"10"_s);
        QCOMPARE(columnOf(list, High), u"10|6||"_s);
        QCOMPARE(setupOf(list, 1).style.name, u"B"_s);
    }

    void whatTheGridShowsIsWhatApplies()
    {
        const QStringList texts = {{},      u"0"_s,   u"4"_s, u"16"_s,    u"-2.5"_s,
                                   u"mA"_s, u"bar"_s, u"x"_s, u"1e300"_s, u"a\tb\n\"c"_s};
        QRandomGenerator random(7);
        int sound = 0;
        for (int round = 0; round < 1500; ++round) {
            ChannelList list = listOf({{u"ch0"_s, round % 2 == 0 ? m_fine : PointSetup()}});
            for (int edit = 0; edit < 3; ++edit) {
                const QRect cell(random.bounded(Unit, ColumnCount), 0, 1, 1);
                const QString &text = texts[random.bounded(texts.size())];
                if (random.bounded(2) == 0)
                    list.type(cell.topLeft(), text);
                else
                    std::ignore = list.paste(text, cell);
            }
            const Result<PointSetups> applied = list.setups();
            QCOMPARE(applied.ok(), list.faults().empty());
            if (!applied)
                continue;
            ++sound;
            ChannelList again = listOf();
            LC_VERIFY_OK(again.paste(QString::fromUtf8(list.csv().mid(3)), {Channel, 0, 1, 1}));
            LC_VERIFY_OK(again.setups());
            const QRect settings(Unit, 0, 10, 1);
            QCOMPARE(listOf(*again.setups()).copy(settings), listOf(*applied).copy(settings));
        }
        QVERIFY(sound > 100);
    }
};

LC_TEST(ChannelListTest)

} // namespace lc

#include "channel_list_test.moc"
