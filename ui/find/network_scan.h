#pragma once

#include "core/scan/network_search.h"

#include <QObject>
#include <QTimer>

#include <memory>

namespace lc {

/// Runs a search of the network, and reports it on the window's thread. Destroying it stops the
/// search, without waiting for connections that are still being tried.
class NetworkScan : public QObject
{
    Q_OBJECT

public:
    NetworkScan(const LinkFactory &makeLink, const NetworkOptions &options);
    ~NetworkScan() override;

    void stop();

signals:
    void found(const lc::LinkAddress &host, const lc::Finding &finding);
    void remarked(const lc::HostRemark &remark);
    void progressed(int done);
    void finished();

private:
    struct Shared;
    void collect();

    std::shared_ptr<Shared> m_shared;
    QTimer m_timer;
};

} // namespace lc
