#include "core/protocol/dam_ascii.h"

#include "tests/support/test.h"

#include <QRandomGenerator>

namespace lc::dam {

class DamAsciiTest : public QObject
{
    Q_OBJECT

private slots:
    void addsAndChecksTheChecksum()
    {
        QCOMPARE(encode("#05", true), "#0588\r");
        QCOMPARE(decode(">+3.56719D\r", true), QByteArray(">+3.5671"));
        QVERIFY(!decode(">+3.56729D\r", true));
    }

    void knowsOnlyTheManualsReadsAsHarmless()
    {
        for (const char *read : {"#01", "#01F", "$01M", "$016", "$01V1", "$01V2", "$012", "$01RT"})
            QVERIFY2(!mayWrite(read), read);
        for (const char *write : {"$01F", "$01F0", "$01A05", "%0102", "#0100", "$01", "#**", ""})
            QVERIFY2(mayWrite(write), write);
    }

    void skipsAnotherModulesReply()
    {
        const Expectation expected{.address = 1};
        QCOMPARE(findReply(expected, "!02FFFF\r").kind, Found::Foreign);
        QCOMPARE(findReply(expected, "?02\r").kind, Found::Foreign);
        QCOMPARE(findReply(expected, "?01\r").kind, Found::Wanted);
        QCOMPARE(findReply({}, "!7F\r").kind, Found::Wanted);
    }

    void splitsFields()
    {
        const DataFields data = parseData("+10.000       -00.0010000000+1.5000", 1).value();
        QCOMPARE(data.fields.size(), 5U);
        QCOMPARE(data.fields[0].value, 10.0);
        QVERIFY(!data.fields[1].value && !data.fields[3].value);
        QCOMPARE(data.fields[2].value, -0.001);
        QCOMPARE(data.fields[4].decimals, 4);
        QCOMPARE(parseData("02FFFFFF", 1).value().fields[1].value, -1.0);
        QCOMPARE(parseData("05+01.500", 5).value().fields[0].value, 1.5);
        for (const char *bad :
             {"06+01.500", "+01.50", "+0.1.50", "+1e.000", "+ 1.500", "02FG", "+100000"})
            QVERIFY2(!parseData(bad, 5), bad);
    }

    void aChecksumCatchesEveryChangedCharacter()
    {
        QRandomGenerator random(2);
        for (int round = 0; round < 3000; ++round) {
            QByteArray body = ">";
            std::vector<double> values;
            for (int channel = 0; channel < 16; ++channel) {
                values.push_back(random.bounded(24000) / 1000.0);
                body += '+' + QByteArray::number(values.back(), 'f', 3).rightJustified(6, '0');
            }
            const DataFields data = parseData(body.mid(1), 1).value();
            for (std::size_t i = 0; i < values.size(); ++i)
                QCOMPARE(data.fields.at(i).value, values[i]);

            const Expectation expected{
                .lead = '>', .checksum = true, .fits = [&](QByteArrayView payload) {
                    return payload.size() == body.size() - 1;
                }};
            QByteArray frame = encode(body, true);
            QCOMPARE(findReply(expected, frame.mid(1 + random.bounded(100)) + frame).kind,
                     Found::Wanted);
            const qsizetype at = random.bounded(body.size());
            frame[at] = static_cast<char>(frame[at] ^ random.bounded(1, 256));
            QVERIFY(findReply(expected, frame).kind != Found::Wanted);
        }
    }
};

LC_TEST(DamAsciiTest)

} // namespace lc::dam

#include "dam_ascii_test.moc"
