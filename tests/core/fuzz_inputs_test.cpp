#include "tests/fuzz/targets/targets.h"
#include "tests/support/paths.h"
#include "tests/support/test.h"

#include <QDir>

namespace lc {

/// Replays the fuzzers' seeds, among which is every input that a fuzzer once broke a parser with.
class FuzzInputsTest : public QObject
{
    Q_OBJECT

private slots:
    void everyInputKeepsThePromises()
    {
        for (const auto &[name, target] : fuzz::targets()) {
            const QFileInfoList inputs =
                QDir(test::sourcePath(u"fuzz/seeds/"_s + QString::fromStdString(name)))
                    .entryInfoList(QDir::Files);
            QVERIFY2(!inputs.isEmpty(), name.c_str());
            for (const QFileInfo &input : inputs) {
                QFile file(input.filePath());
                QVERIFY(file.open(QIODevice::ReadOnly));
                QVERIFY2(target(file.readAll()), qPrintable(input.filePath()));
            }
        }
    }
};

LC_TEST(FuzzInputsTest)

} // namespace lc

#include "fuzz_inputs_test.moc"
