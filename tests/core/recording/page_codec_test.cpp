#include "core/recording/pyramid/number_codec.h"
#include "core/recording/pyramid/page.h"
#include "core/recording/store/checksum.h"

#include "tests/support/test.h"

#include <QRandomGenerator>

#include <algorithm>
#include <array>
#include <bit>

namespace lc {

class PageCodecTest : public QObject
{
    Q_OBJECT

    static double anyDouble(QRandomGenerator &random, int kind)
    {
        constexpr std::array odd = {0.0, -0.0, 5e-324, 1.7e308, -1.7e308, 1e15, 0.1 + 0.2};
        switch (kind) {
        case 0:
            return random.bounded(-30'000, 30'000) / 1000.0;
        case 1:
            return static_cast<float>(random.generateDouble() * 100 - 50);
        case 2:
            return std::bit_cast<double>(random.generate64());
        default:
            return odd.at(random.bounded(7));
        }
    }

private slots:
    void integersOfEveryWidthComeBack()
    {
        QRandomGenerator random(1);
        for (int round = 0; round < 640; ++round) {
            std::vector<qint64> values(random.bounded(260));
            for (qint64 &value : values)
                value = static_cast<qint64>(random.generate64()) >> round % 64;
            Packer packer;
            packer.putIntegers(values);
            packer.putCount(77);
            Unpacker unpacker(packer.bytes());
            QCOMPARE(unpacker.integers(values.size()), values);
            QCOMPARE(unpacker.count(), 77U);
            QVERIFY(unpacker.ok());
        }
    }

    void doublesComeBackBitForBit()
    {
        QRandomGenerator random(2);
        const auto bits = [](double value) { return std::bit_cast<quint64>(value); };
        for (int round = 0; round < 800; ++round) {
            std::vector<double> values(random.bounded(100));
            for (double &value : values)
                value = anyDouble(random, random.bounded(150) == 0 ? random.bounded(4) : round % 4);
            Packer packer;
            packer.putDoubles(values);
            Unpacker unpacker(packer.bytes());
            QVERIFY(std::ranges::equal(unpacker.doubles(values.size()), values, {}, bits, bits));
            QVERIFY(unpacker.ok());
        }
    }

    void roundedValuesTakeLittleSpace()
    {
        std::vector<double> values(256);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = static_cast<double>(4495 + i % 7) / 1000;
        Packer packer;
        packer.putDoubles(values);
        QVERIFY(packer.bytes().size() < 128);
    }

    void aSpoiledPageIsRefusedOrWellFormed()
    {
        const ReadingPage page{{Timestamp(5ms), Timestamp(30ms), Timestamp(31ms)},
                               {{}, u"No reply"_s, {}},
                               {{Sample::of(4.495), Sample::gap(Quality::Timeout), Sample::of(7)}}};
        const QByteArray whole = page.encode();
        QCOMPARE(ReadingPage::decode(whole).value_or(ReadingPage()).columns, page.columns);
        for (qsizetype size = 0; size < whole.size(); ++size)
            QVERIFY(!ReadingPage::decode(whole.first(size)));

        QRandomGenerator random(3);
        for (int round = 0; round < 5000; ++round) {
            QByteArray bytes = whole;
            bytes[random.bounded(bytes.size())] = static_cast<char>(random.generate());
            const ReadingPage decoded = ReadingPage::decode(bytes).value_or(ReadingPage());
            for (const Samples &column : decoded.columns)
                QCOMPARE(column.size(), decoded.times.size());
            if (const auto packed = PackedPage::parse(bytes, 3))
                QVERIFY(packed->summaries(0).size() <= packed->times().size());
        }
    }

    void theSealCoversDataAndKey()
    {
        QCOMPARE(crc32("123456789"), 0xCBF43926U);
        const QByteArray stored = sealed("7", "readings");
        QCOMPARE(unsealed("7", stored), QByteArray("readings"));
        QVERIFY(!unsealed("8", stored));
        for (qsizetype bit = 0; bit < stored.size() * 8; ++bit) {
            QByteArray changed = stored;
            changed[bit / 8] = static_cast<char>(changed[bit / 8] ^ 1 << bit % 8);
            QVERIFY(!unsealed("7", changed));
        }
    }
};

LC_TEST(PageCodecTest)

} // namespace lc

#include "page_codec_test.moc"
