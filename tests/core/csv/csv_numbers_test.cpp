#include "core/base/numbers.h"
#include "tests/core/csv/csv_fixture.h"

#include <QRandomGenerator>

namespace lc {

class CsvNumbersTest : public QObject
{
    Q_OBJECT

    test::CsvFixture m_file;

    QString numbers(const QString &table) const
    {
        return m_file.describe(table.toUtf8(), test::CsvFixture::format(),
                               [](CsvReader &reader, const CsvRow &row) -> Result<QString> {
                                   const auto value = reader.number(row, 1);
                                   if (!value)
                                       return value.error();
                                   return formatNumber(*value);
                               });
    }

    QString column(const QStringList &cells) const
    {
        return numbers(u"name\tv\nx\t"_s + cells.join(u"\nx\t"));
    }

private slots:
    void readsACellThatLeavesNoDoubt()
    {
        QCOMPARE(column({u"12,5"_s, u"0,125"_s, u"1.234,5"_s, u"1\u202f234,5"_s, u"1,25E-2"_s}),
                 u"12.5/0.125/1234.5/1234.5/0.0125"_s);
        QCOMPARE(column({u"−3"_s, u"１２．５"_s, u"1,234,567"_s, u"1'234.5"_s, u"+.5"_s,
                         u"1.234E3"_s, u"'-4"_s}),
                 u"-3/12.5/1234567/1234.5/0.5/1234/-4"_s);
    }

    void refusesWhatIsNoNumber()
    {
        for (const QString &cell : {u"NaN"_s, u"inf"_s, u"1e999"_s, u"1,2,3"_s, u"12 5"_s, u"10²"_s,
                                    u"#DIV/0!"_s, u"5 mA"_s, u"-"_s, u"1.2.2026"_s, u"--1"_s})
            LC_VERIFY_CONTAINS(column({cell}), u"line 2: “%1” is not a number"_s.arg(cell));
        LC_VERIFY_CONTAINS(column({QString()}), u"missing");
    }

    void letsTheTableDecide()
    {
        QCOMPARE(column({u"1.234"_s, u"2,5"_s}), u"1234/2.5"_s);
        QCOMPARE(column({u"1.234"_s, u"2.5"_s}), u"1.234/2.5"_s);
        QCOMPARE(numbers(u"name,v\nx,4.495"_s), u"4.495"_s);
        QCOMPARE(numbers(u"name;v\nx;4,495"_s), u"4.495"_s);
        QCOMPARE(numbers(u"name;v;w\nx;40.001;0,1"_s), u"40001"_s);
        QCOMPARE(numbers(u"time;v\n2026-03-01T14:05:09.250Z;4.495"_s), u"4.495"_s);
    }

    void neverGuesses()
    {
        for (const QString &table :
             {u"name\tv\nx\t1.234"_s, u"name;v\nx;1.234"_s, u"name,v\nx,\"1,234\""_s,
              u"name;v\n1.2;4,495"_s, u"name;v\nx;1,234\nx;1.5\nx;1,5"_s,
              u"time\tv\n2026-03-01T14:05:09.250Z\t4,495"_s})
            LC_VERIFY_CONTAINS(numbers(table), u"could have decimals or a thousands separator");
    }

    void noticesALateChangeOfNotation()
    {
        LC_VERIFY_CONTAINS(numbers(u"name;v\n"_s + u"x;4,495\n"_s.repeated(10'001) + u"x;1.5"_s),
                           u"line 10003: “1.5” has another decimal mark");
    }

    void readsWhatAnyLocaleWrites()
    {
        QRandomGenerator random(3);
        for (const QString &name : {u"en_US"_s, u"de_DE"_s, u"fr_FR"_s, u"de_CH"_s, u"sv_SE"_s}) {
            const QLocale locale(name);
            QStringList cells;
            QStringList expected;
            for (int row = 0; row < 500; ++row) {
                const int decimals = random.bounded(5);
                const double value = roundTo(
                    random.bounded(-999, 999) * random.bounded(row % 2 == 0 ? 3.0 : 3e3), decimals);
                cells.append(locale.toString(value, 'f', decimals));
                expected.append(formatNumber(value));
            }
            QCOMPARE(column(cells), expected.join(u'/'));
        }
    }
};

LC_TEST(CsvNumbersTest)

} // namespace lc

#include "csv_numbers_test.moc"
