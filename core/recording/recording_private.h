#pragma once

#include "core/recording/pyramid/page_cache.h"
#include "core/recording/recording.h"
#include "core/recording/store/file_reader.h"

#include <QScopeGuard>

namespace lc {

struct Recording::Private {
    explicit Private(FileReader reader) : file(std::move(reader)) {}

    /// Hold this while reading, so that the file is let go afterwards.
    auto reading()
    {
        return qScopeGuard([this] { file.release(); });
    }

    FileReader file;
    lcrec::Contents contents; ///< With the corrections applied.
    std::vector<Source> recordedSources;
    std::optional<Corrections> corrections; ///< Nothing if they are damaged.
    bool asRecorded = false;
    PageCache cache{[this](PageId id) { return file.page(id); }};
};

} // namespace lc
