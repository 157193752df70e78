#include "core/models/point_table_model.h"

#include "tests/support/made_readings.h"
#include "tests/support/test.h"

#include <QAbstractItemModelTester>
#include <QSignalSpy>

namespace lc {

class PointTableModelTest : public QObject
{
    Q_OBJECT

    using Model = PointTableModel;

    QString text(int row, int column, int role = Qt::DisplayRole) const
    {
        return m_model->index(row, column).data(role).toString();
    }
    void show(const Samples &samples) { m_model->showReading(m_source.id, {test::noon, samples}); }

    Source m_source;
    std::unique_ptr<Model> m_model;

private slots:
    void init()
    {
        m_source = test::currentInputs(2);
        m_model = std::make_unique<Model>();
        new QAbstractItemModelTester(m_model.get(), m_model.get());
        m_model->setSeries(m_source.series);
    }

    void showsTheReasonInPlaceOfTheOldValue()
    {
        QCOMPARE(text(0, Model::ValueColumn), u"–"_s);
        show({Sample::of(4.495), Sample::gap(Quality::Disabled)});
        QCOMPARE(text(0, Model::ValueColumn), u"4.495"_s);
        show({Sample::gap(Quality::Timeout), Sample::gap(Quality::Disabled)});
        QCOMPARE(text(0, Model::ValueColumn), u"timeout"_s);
        QCOMPARE(text(0, Model::MinColumn), u"4.495"_s);
        QCOMPARE(text(1, Model::MinColumn), QString());
        QCOMPARE(m_model->index(1, 0).data(Model::ConditionRole).value<Model::Condition>(),
                 Model::Condition::Disabled);
    }

    void showsNothingOfAReadingMadeForOtherPoints()
    {
        show({Sample::of(1), Sample::of(2)});
        show({Sample::of(3)});
        QCOMPARE(text(0, Model::ValueColumn), u"–"_s);
        QCOMPARE(text(0, Model::MaxColumn), u"1.000"_s);
    }

    void appliesAFallingScaleToEveryFigure()
    {
        show({Sample::of(8), Sample::of(0)});
        show({Sample::of(20), Sample::of(0)});
        m_source.series[0].style.scale = LinearScale{{4, 20}, {32, 0}, u"bar"_s, 1};
        m_model->setSeries(m_source.series);
        m_model->setReadout(
            0, {Sample::of(8),
                Sample::of(12),
                {.count = 3, .min = 8, .max = 12, .mean = 10, .standardDeviation = 2}});
        QStringList cells;
        for (int column = 0; column < Model::ColumnCount; ++column)
            cells << text(0, column);
        QCOMPARE(cells.join(u' '), u"ch0 0.0 24.0 16.0 -8.0 16.0 24.0 20.00 4.00 bar 0.0 24.0"_s);
        m_model->resetExtremes();
        QCOMPARE(text(0, Model::MaxColumn), QString());
    }

    void showsABrokenLoopWithItsSignal()
    {
        show({Sample::of(0), Sample::of(0)});
        m_source.series[0].style.scale = LinearScale{{4, 20}, {0, 16}, u"bar"_s};
        QCOMPARE(m_model->setSeries(m_source.series), std::vector{0});
        QCOMPARE(text(0, Model::ValueColumn), u"loop broken"_s);
        QCOMPARE(text(0, 0, Model::DetailRole), u"0.000 mA"_s);
        QCOMPARE(text(0, Model::MinColumn), QString());
        for (const double signal : {0, 24, 12})
            show({Sample::of(signal), Sample::of(0)});
        QCOMPARE(text(0, Model::MinColumn) + u' ' + text(0, Model::MaxColumn), u"8.00 8.00"_s);

        m_model->setReadout(0, {Sample::of(0.02), Sample::of(12)});
        QCOMPARE(text(0, Model::CursorAColumn), u"loop broken"_s);
        QCOMPARE(text(0, Model::DifferenceColumn), QString());
        QCOMPARE(text(0, 0, Model::DetailRole), u"0.020 mA at A"_s);
    }

    void saysWhyAScaleIsNotApplied()
    {
        m_source.series[0].point.unit = u"V"_s;
        m_source.series[0].style.scale = LinearScale{{4, 20}, {0, 16}, u"bar"_s};
        m_model->setSeries(m_source.series);
        show({Sample::of(2.77), Sample::of(0)});
        QCOMPARE(text(0, Model::ValueColumn) + text(0, Model::UnitColumn), u"2.770V"_s);
        QCOMPARE(text(0, 0, Model::DetailRole), u"Not scaled: the scale takes mA, not V"_s);
    }

    void forgetsValuesWhenTheUnitChanges()
    {
        show({Sample::of(1), Sample::of(2)});
        m_source.series[0].point.unit = u"V"_s;
        QCOMPARE(m_model->setSeries(m_source.series), std::vector{0});
        QCOMPARE(text(0, Model::ValueColumn), u"–"_s);
        QCOMPARE(text(1, Model::ValueColumn), u"2.000"_s);
    }

    void showsStatesAsWords()
    {
        m_source.series[0].point.kind = PointKind::State;
        m_source.series[1].point.kind = PointKind::Fault;
        m_model->setSeries(m_source.series);
        show({Sample::of(0), Sample::of(1)});
        QCOMPARE(text(0, Model::ValueColumn), u"Off"_s);
        QCOMPARE(text(1, Model::ValueColumn), u"Alarm"_s);
    }

    void putsStalenessAlarmAndDeviceInWords()
    {
        m_model->setAlarm(m_source.series[0].key(), u"High"_s, true);
        m_model->setStale(m_source.id, true);
        QCOMPARE(text(0, 0, Model::DetailRole), u"Stale · High (acknowledged)"_s);
        show({Sample::of(1), Sample::of(2)});
        QCOMPARE(text(1, 0, Model::DetailRole), QString());
        m_source.series.push_back(test::currentInputs(1, u"other"_s).series[0]);
        m_model->setSeries(m_source.series);
        QCOMPARE(text(1, 0, Model::DetailRole), u"Rack"_s);
    }

    void tellsViewsOnceOfManyReadingsAndKeepsTheirSpike()
    {
        QSignalSpy changed(m_model.get(), &Model::dataChanged);
        for (int i = 0; i < 100; ++i)
            show({Sample::of(i == 50 ? 19 : 4), Sample::of(0)});
        QVERIFY(changed.wait());
        QCOMPARE(changed.size(), 1);
        QCOMPARE(text(0, Model::MaxColumn), u"19.000"_s);
    }
};

LC_TEST(PointTableModelTest)

} // namespace lc

#include "point_table_model_test.moc"
