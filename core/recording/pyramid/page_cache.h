#pragma once

#include "core/recording/pyramid/page.h"

#include <QCache>

#include <functional>
#include <memory>
#include <variant>

namespace lc {

/// Keeps the pages and columns that a trend used last unpacked, in bounded memory.
///
/// Pages only ever grow, so a kept one serves as long as it has the entries that are asked for.
/// Each function gives null for a page that is damaged, forgotten or too short.
class PageCache
{
public:
    /// Gives nothing for a page that it does not have.
    using Loader = std::function<QByteArray(PageId)>;

    explicit PageCache(Loader loader);

    std::shared_ptr<const PackedPage> page(PageId id, std::size_t entries);
    std::shared_ptr<const Samples> samples(PageId id, std::size_t entries, std::size_t column);
    std::shared_ptr<const std::vector<Summary>> summaries(PageId id, std::size_t entries,
                                                          std::size_t column);

private:
    using Column = std::variant<Samples, std::vector<Summary>>;

    template <typename Entries>
    std::shared_ptr<const Entries> unpacked(PageId id, std::size_t entries, std::size_t column,
                                            Entries (PackedPage::*unpack)(std::size_t) const);

    Loader m_loader;
    QCache<qint64, std::shared_ptr<const PackedPage>> m_pages;
    QCache<std::pair<qint64, std::size_t>, std::shared_ptr<const Column>> m_columns;
};

} // namespace lc
