#pragma once

#include "core/link/link_address.h"
#include "core/scan/scanner.h"

#include <QObject>
#include <QTimer>

#include <memory>

namespace lc {

class Station;

/// Runs a scan on a line's session, and reports it on the window's thread. Destroying it stops
/// the scan.
class LineScan : public QObject
{
    Q_OBJECT

public:
    LineScan(Station &station, const LinkAddress &line, const ScanOptions &options);
    ~LineScan() override;

    void stop();

signals:
    void found(const lc::Finding &finding);
    void progressed(const lc::ScanProgress &progress);
    void finished(const lc::Status &status);

private:
    struct Shared;
    void collect();

    std::shared_ptr<Shared> m_shared;
    QTimer m_timer;
};

} // namespace lc
