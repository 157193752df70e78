#pragma once

#include "core/scan/probe.h"

#include <vector>

namespace lc {

struct ScanOptions {
    /// Likeliest first.
    std::vector<int> bauds = {9600, 19200, 115200, 38400, 4800, 57600, 2400, 1200, 600, 300};
    std::vector<int> addresses = firstAddresses(32);
    Parity parity = Parity::None;
    int stopBits = 1;
    /// Covers 16 ms in a USB adapter and 20 ms in the device. A slower device gives itself away
    /// by its late reply, and is asked again with more patience.
    Milliseconds timeout = 45ms;
    /// Through a serial server or to an Ethernet device, where the baud rate is not ours to set.
    bool overNetwork = false;
    bool stopAtFirst = false;

    static std::vector<int> firstAddresses(int count);
};

/// The endpoints that a scan has still to try, likeliest first.
class ScanPlan
{
public:
    ScanPlan(const ScanOptions &options, const std::vector<Probe> &probes);

    std::optional<Endpoint> next();
    /// Other devices on a line most likely share the rate of one that was found.
    void favour(int baud);
    double fractionDone() const;

private:
    std::vector<Endpoint> m_endpoints;
    std::size_t m_next = 0;
};

/// Whether a probe is meant for an endpoint. A Modbus probe serves every framing.
bool applies(const Probe &probe, const Endpoint &endpoint);

} // namespace lc
