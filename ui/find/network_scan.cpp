#include "ui/find/network_scan.h"

#include "core/devices/registry.h"

#include <QCoreApplication>
#include <QThread>

#include <atomic>
#include <mutex>

namespace lc {

struct NetworkScan::Shared {
    std::mutex mutex;
    std::vector<std::pair<LinkAddress, Finding>> findings;
    std::vector<HostRemark> remarks;
    std::atomic_int done = 0;
    std::atomic_bool stopped = false;
};

NetworkScan::NetworkScan(const LinkFactory &makeLink, const NetworkOptions &options)
    : m_shared(std::make_shared<Shared>())
{
    const NetworkObserver observer{
        .found =
            [shared = m_shared](const LinkAddress &host, const Finding &finding) {
                const std::scoped_lock lock(shared->mutex);
                shared->findings.emplace_back(host, finding);
            },
        .remarked =
            [shared = m_shared](const HostRemark &remark) {
                const std::scoped_lock lock(shared->mutex);
                shared->remarks.push_back(remark);
            },
        .progress =
            [shared = m_shared](int done) {
                shared->done = done;
                return !shared->stopped;
            }};
    QThread *worker = QThread::create([makeLink, probes = allProbes(), options, observer] {
        searchNetwork(makeLink, probes, options, observer);
    });
    // It may outlive this, and the program's end then waits for it.
    worker->setParent(QCoreApplication::instance());
    connect(worker, &QThread::finished, worker, &QObject::deleteLater);
    connect(worker, &QThread::finished, this, [this] {
        m_timer.stop();
        collect();
        emit finished();
    });
    worker->start();
    connect(&m_timer, &QTimer::timeout, this, &NetworkScan::collect);
    m_timer.start(80ms);
}

NetworkScan::~NetworkScan()
{
    stop();
}

void NetworkScan::stop()
{
    m_shared->stopped = true;
}

void NetworkScan::collect()
{
    std::unique_lock lock(m_shared->mutex);
    const auto findings = std::exchange(m_shared->findings, {});
    const auto remarks = std::exchange(m_shared->remarks, {});
    lock.unlock();
    for (const auto &[host, finding] : findings)
        emit found(host, finding);
    for (const HostRemark &remark : remarks)
        emit remarked(remark);
    emit progressed(m_shared->done);
}

} // namespace lc
