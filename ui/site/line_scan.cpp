#include "ui/site/line_scan.h"

#include "core/devices/registry.h"
#include "core/site/station.h"

#include <mutex>

namespace lc {

struct LineScan::Shared {
    std::mutex mutex;
    std::vector<Finding> findings;
    ScanProgress progress;
    std::atomic_bool stopped = false;
};

LineScan::LineScan(Station &station, const LinkAddress &line, const ScanOptions &options)
    : m_shared(std::make_shared<Shared>())
{
    const ScanObserver observer{.found =
                                    [shared = m_shared](const Finding &finding) {
                                        const std::scoped_lock lock(shared->mutex);
                                        shared->findings.push_back(finding);
                                    },
                                .progress =
                                    [shared = m_shared](const ScanProgress &progress) {
                                        const std::scoped_lock lock(shared->mutex);
                                        shared->progress = progress;
                                        return !shared->stopped;
                                    }};
    station.borrowLine(line)->run(
        this,
        [probes = allProbes(), options, observer](Bus &bus) {
            return scanLine(bus, probes, options, observer);
        },
        [this](const Status &status) {
            m_timer.stop();
            collect();
            emit finished(status);
        });
    connect(&m_timer, &QTimer::timeout, this, &LineScan::collect);
    m_timer.start(80ms);
}

LineScan::~LineScan()
{
    stop();
}

void LineScan::stop()
{
    m_shared->stopped = true;
}

void LineScan::collect()
{
    std::unique_lock lock(m_shared->mutex);
    const std::vector<Finding> fresh = std::exchange(m_shared->findings, {});
    const ScanProgress progress = m_shared->progress;
    lock.unlock();
    for (const Finding &finding : fresh)
        emit found(finding);
    emit progressed(progress);
}

} // namespace lc
