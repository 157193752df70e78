#include "core/protocol/cdt.h"

#include "core/base/bytes.h"
#include "tests/support/random_bytes.h"
#include "tests/support/test.h"

namespace lc {

class CdtTest : public QObject
{
    Q_OBJECT

    static QByteArray synced(const QByteArray &hex)
    {
        return QByteArray::fromHex("EB90EB90EB90" + hex);
    }

    static cdt::Frame decoded(QByteArrayView bytes)
    {
        return cdt::decode(bytes).value_or(cdt::Frame());
    }

    static cdt::Frame randomFrame(test::RandomBytes &random)
    {
        cdt::Frame frame{.type = cdt::MainMeasurements, .source = random.below(255)};
        for (int left = 1 + random.below(5); left > 0; --left)
            frame.words.push_back(
                {static_cast<std::uint8_t>(left), {random.word(), random.word()}});
        return frame;
    }

private slots:
    void readsThePublishedWords()
    {
        QCOMPARE(cdt::checkByte(QByteArray::fromHex("43 E8 7D 33 56")), 0xD0);
        const cdt::Frame values =
            decoded(synced("71 61 10 01 00 F7  00 88 06 81 01 A7  01 38 07 61 04 6E"));
        QCOMPARE(values.type, cdt::MainMeasurements);
        QCOMPARE(values.source, 1);
        QCOMPARE(values.damaged, 14);
        QVERIFY(values.words == std::vector<cdt::Word>({{0, {1672, 385}}, {1, {1848, 1121}}}));

        const cdt::Frame status = decoded(synced("71 F4 02 01 00 9B  F1 00 00 00 00 94"));
        QCOMPARE(status.type, cdt::StatusFrame);
        QVERIFY(status.words == std::vector<cdt::Word>({{0xF1, {0, 0}}}));
    }

    void encodesTheCommandVectors()
    {
        const auto sent = [](const cdt::Word &word) {
            return cdt::encode(cdt::commandFrame(1, word));
        };
        QCOMPARE(sent(cdt::switchWord(cdt::Select, cdt::SwitchOn, 1)),
                 synced("71 61 03 01 01 EF" + "E0 CC 01 CC 01 FB"_ba.repeated(3)));
        QCOMPARE(sent(cdt::switchWord(cdt::Execute, cdt::Go, 1)),
                 synced("71 C2 03 01 01 2A" + "E2 AA 01 AA 01 95"_ba.repeated(3)));
        QCOMPARE(sent(cdt::switchWord(cdt::Cancel, cdt::Drop, 1)),
                 synced("71 B3 03 01 01 0E" + "E3 55 01 55 01 F1"_ba.repeated(3)));
        QCOMPARE(sent(cdt::setPointWord(1, 100)),
                 synced("71 57 03 01 01 32" + "E8 C3 01 64 00 87"_ba.repeated(3)));
        QCOMPARE(hexText(cdt::encode(cdt::switchWord(cdt::CheckBack, cdt::SwitchOn, 1))),
                 u"E1 CC 01 CC 01 99");
        QCOMPARE(hexText(cdt::encode(cdt::switchWord(cdt::CheckBack, cdt::Refusal, 1))),
                 u"E1 FF 01 FF 01 CC");
    }

    void readsTwelveBitsWithTheirSign()
    {
        QCOMPARE(cdt::twelveBitValue(0x07FF), 2047);
        QCOMPARE(cdt::twelveBitValue(0x0800), -2048);
        QCOMPARE(cdt::twelveBitValue(0x3FFF), -1);
    }

    void findsFramesAfterNoiseFillAndEitherSync()
    {
        test::RandomBytes random(451);
        for (int round = 0; round < 500; ++round) {
            const cdt::Frame frame = randomFrame(random);
            const QByteArray pair = round % 2 == 0 ? "\xEB\x90" : "\xD7\x09";
            const QByteArray bytes = pair.repeated(3) + cdt::encode(frame).sliced(6);
            const QByteArray heard =
                random.bytes(random.below(9)) + pair.repeated(random.below(7)) + bytes + '\0';
            const Found found = cdt::findFrame(heard);
            QCOMPARE(found.kind, Found::Wanted);
            QVERIFY(decoded(heard.sliced(found.offset, found.length)) == frame);
            QCOMPARE(cdt::findFrame(bytes.first(random.below(bytes.size()))).kind, Found::Nothing);
        }
    }

    void aDamagedWordCostsThatWordAlone()
    {
        test::RandomBytes random(91);
        for (int round = 0; round < 500; ++round) {
            cdt::Frame frame = randomFrame(random);
            QByteArray bytes = cdt::encode(frame);
            const int index = random.below(std::ssize(frame.words));
            const qsizetype at = (2 + index) * cdt::wordBytes;
            bytes.replace(at, 6, random.withOneBitChanged(bytes.sliced(at, 6)));
            frame.words.erase(frame.words.begin() + index);
            frame.damaged = 1;
            QCOMPARE(cdt::findFrame(bytes, cdt::Line::Quiet).length, bytes.size());
            QVERIFY(decoded(bytes) == frame);
        }
    }

    void aFrameCutShortNeverBorrowsFromTheNext()
    {
        test::RandomBytes random(7);
        for (int round = 0; round < 300; ++round) {
            const QByteArray whole = cdt::encode(randomFrame(random));
            const QByteArray cut = whole.first(12 + random.below(whole.size() - 12));
            const QByteArray heard = cut + cdt::encode(randomFrame(random));
            Found found;
            for (qsizetype size = 0; found.kind == Found::Nothing; ++size)
                found = cdt::findFrame(heard.first(size));
            QCOMPARE(found.length, cut.size());
            QCOMPARE(cdt::findFrame(cut, cdt::Line::Quiet).length, cut.size());
        }
    }

    void aDamagedControlWordIsCorrupt()
    {
        const QByteArray bytes = synced("71 F4 02 01 00 9A  F1 00 00 00 00 94");
        QCOMPARE(cdt::findFrame(bytes).kind, Found::Corrupt);
        QVERIFY(!cdt::decode(bytes));
    }

    void describesFrames()
    {
        QCOMPARE(cdt::describe(cdt::encode(cdt::commandFrame(
                                   5, cdt::switchWord(cdt::Select, cdt::SwitchOff, 1))),
                               Direction::ToDevice),
                 u"To station 5. Select switch 1 off");
        const cdt::Frame frame{.source = 1,
                               .words = {{1, {0x0FFF, cdt::invalidBit}},
                                         cdt::switchWord(cdt::CheckBack, cdt::Refusal, 1),
                                         {cdt::FirstStatus, {0x0020, 0}},
                                         {}}};
        QCOMPARE(cdt::describe(cdt::encode(frame).chopped(1), Direction::FromDevice),
                 u"From station 1. Word 01: -1, invalid; Check-back: switch 1 refused; "
                 "Status F0: 20 00 00 00; Damaged words: 1");
    }
};

LC_TEST(CdtTest)

} // namespace lc

#include "cdt_test.moc"
