#pragma once

#include "core/recording/pyramid/catalog.h"
#include "core/recording/pyramid/page.h"

#include <functional>
#include <map>

namespace lc {

/// Turns readings into pages, for the file and for the live trend alike. It keeps only the last,
/// unfinished page of each level.
class PyramidBuilder
{
public:
    using PageSink = std::function<void(PageId, const QByteArray &)>;

    /// The sink gets each page when it is full.
    explicit PyramidBuilder(PageSink sink) : m_sink(std::move(sink)) {}

    /// False if nothing was new.
    bool describe(const Source &source);
    /// Ignores a source that was never described.
    void append(const QString &sourceId, const Reading &reading);

    const Catalog &catalog() const { return m_catalog; }

    /// The unfinished page of a level.
    PageId openPageId(int track, int level) const;
    QByteArray openPage(int track, int level) const;
    /// The end of the unfinished page of readings, from a reading's number in its track.
    QByteArray readingsFrom(int track, qint64 first) const;

private:
    struct Feed {
        std::size_t source = 0;
        std::vector<std::size_t> series;
        std::optional<int> track;
    };
    struct OpenPages {
        ReadingPage readings;
        std::map<int, SummaryPage> levels;
    };

    int trackFor(Feed &feed, Timestamp time);
    void summarise(int track);
    void addEntry(int track, int level, qint64 index, TimeSpan time, std::vector<Summary> entry);

    PageSink m_sink;
    Catalog m_catalog;
    std::map<QString, Feed> m_feeds;
    std::vector<OpenPages> m_open;
};

} // namespace lc
