#include "core/base/numbers.h"

#include "tests/support/test.h"

namespace lc {

class NumbersTest : public QObject
{
    Q_OBJECT

private slots:
    void formatsWithoutNegativeZero()
    {
        QCOMPARE(formatNumber(-0.0004, 3), u"0.000"_s);
        QCOMPARE(formatNumber(4.49524, 3), u"4.495"_s);
        QCOMPARE(formatNumber(0.1), u"0.1"_s);
    }

    void parsesOnlyFiniteNumbers()
    {
        QCOMPARE(parseNumber(u" -27.9 "), -27.9);
        for (const QString &text : {u"nan"_s, u"inf"_s, u"1,5"_s, u"1,500"_s, QString()})
            QVERIFY2(!parseNumber(text), qPrintable(text));
    }

    void readsALeadingZeroAsDecimal()
    {
        QCOMPARE(parseInteger(u"010"), 10);
        QCOMPARE(parseInteger(u"0x10"), 16);
        QVERIFY(!parseInteger(u"1F"));
    }
};

LC_TEST(NumbersTest)

} // namespace lc

#include "numbers_test.moc"
