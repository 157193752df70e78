#include "core/recording/pyramid/page_cache.h"

namespace lc {
namespace {

// Enough for 16 series across a wide screen, at the zoom that needs most.
constexpr qsizetype cachedPageBytes = 2 << 20;
constexpr qsizetype cachedColumnBytes = 6 << 20;
constexpr qsizetype cacheEntryOverhead = 160;

} // namespace

PageCache::PageCache(Loader loader)
    : m_loader(std::move(loader)), m_pages(cachedPageBytes), m_columns(cachedColumnBytes)
{
}

std::shared_ptr<const PackedPage> PageCache::page(PageId id, std::size_t entries)
{
    if (const auto *kept = m_pages.object(id.key()); kept && (*kept)->times().size() >= entries)
        return *kept;
    std::optional<PackedPage> parsed = PackedPage::parse(m_loader(id), id.level);
    if (!parsed || parsed->times().size() < entries)
        return nullptr;
    auto loaded = std::make_shared<const PackedPage>(std::move(*parsed));
    m_pages.insert(id.key(), new std::shared_ptr(loaded), loaded->memory() + cacheEntryOverhead);
    return loaded;
}

template <typename Entries>
std::shared_ptr<const Entries> PageCache::unpacked(PageId id, std::size_t entries,
                                                   std::size_t column,
                                                   Entries (PackedPage::*unpack)(std::size_t) const)
{
    const std::pair key(id.key(), column);
    if (const auto *kept = m_columns.object(key); kept && get<Entries>(**kept).size() >= entries)
        return {*kept, &get<Entries>(**kept)};
    const std::shared_ptr<const PackedPage> packed = page(id, entries);
    if (!packed)
        return nullptr;
    const auto loaded = std::make_shared<const Column>((*packed.*unpack)(column));
    const auto &content = get<Entries>(*loaded);
    if (content.size() < entries)
        return nullptr;
    const auto bytes = static_cast<qsizetype>(std::span(content).size_bytes());
    m_columns.insert(key, new std::shared_ptr(loaded), bytes + cacheEntryOverhead);
    return {loaded, &content};
}

std::shared_ptr<const Samples> PageCache::samples(PageId id, std::size_t entries,
                                                  std::size_t column)
{
    return unpacked(id, entries, column, &PackedPage::samples);
}

std::shared_ptr<const std::vector<Summary>> PageCache::summaries(PageId id, std::size_t entries,
                                                                 std::size_t column)
{
    return unpacked(id, entries, column, &PackedPage::summaries);
}

} // namespace lc
