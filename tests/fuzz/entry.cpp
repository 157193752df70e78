#include "tests/fuzz/targets/targets.h"

#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    static const lc::fuzz::Target target = lc::fuzz::targets().at(LOOPCHECK_FUZZ_TARGET);
    if (!target(QByteArray::fromRawData(reinterpret_cast<const char *>(data),
                                        static_cast<qsizetype>(size))))
        qFatal("This input breaks a promise of the parser.");
    return 0;
}
