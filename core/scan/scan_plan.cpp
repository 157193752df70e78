#include "core/scan/scan_plan.h"

#include <algorithm>
#include <numeric>

namespace lc {
namespace {

/// Most devices are at address 1, most of the rest at the first few, and few below 1200 baud.
int tierOf(const Endpoint &endpoint)
{
    const bool slow = endpoint.format.baud < 1200;
    if (endpoint.address == 1)
        return slow ? 2 : 0;
    if (endpoint.address <= 8)
        return slow ? 4 : 1;
    if (endpoint.address <= 32)
        return slow ? 6 : 3;
    return slow ? 7 : 5;
}

/// Each protocol and checksum setting that is worth a question at this rate.
std::vector<Endpoint> questionsAt(const SerialFormat &format, const ScanOptions &options,
                                  const std::vector<Probe> &probes)
{
    std::vector<Endpoint> questions;
    const auto add = [&](Protocol protocol, bool checksum) {
        const Endpoint question{.protocol = protocol, .format = format, .checksum = checksum};
        if (std::ranges::find(questions, question) == questions.end())
            questions.push_back(question);
    };
    if (options.overNetwork)
        add(Protocol::ModbusTcp, false);
    for (const Probe &probe : probes) {
        if (probe.ask && probe.protocol != Protocol::ModbusTcp && format.baud >= probe.minBaud &&
            format.baud <= probe.maxBaud) {
            add(probe.protocol, probe.checksum);
        }
    }
    add(Protocol::ModbusRtu, false);
    add(Protocol::ModbusAscii, false);
    return questions;
}

} // namespace

std::vector<int> ScanOptions::firstAddresses(int count)
{
    std::vector<int> addresses(count);
    std::iota(addresses.begin(), addresses.end(), 1);
    return addresses;
}

ScanPlan::ScanPlan(const ScanOptions &options, const std::vector<Probe> &probes)
{
    for (const int baud : options.bauds) {
        const std::vector<Endpoint> questions =
            questionsAt({baud, options.parity, options.stopBits}, options, probes);
        for (const int address : options.addresses) {
            for (Endpoint endpoint : questions) {
                endpoint.address = address;
                m_endpoints.push_back(endpoint);
            }
        }
        if (options.overNetwork)
            break;
    }
    std::ranges::stable_sort(m_endpoints, {}, tierOf);
}

std::optional<Endpoint> ScanPlan::next()
{
    return m_next < m_endpoints.size() ? std::optional(m_endpoints[m_next++]) : std::nullopt;
}

void ScanPlan::favour(int baud)
{
    const auto rank = [baud](const Endpoint &endpoint) {
        return std::pair(tierOf(endpoint), endpoint.format.baud != baud);
    };
    std::ranges::stable_sort(m_endpoints.begin() + static_cast<std::ptrdiff_t>(m_next),
                             m_endpoints.end(), {}, rank);
}

double ScanPlan::fractionDone() const
{
    return static_cast<double>(m_next) /
           static_cast<double>(std::max<std::size_t>(m_endpoints.size(), 1));
}

bool applies(const Probe &probe, const Endpoint &endpoint)
{
    const bool spoken = isModbus(probe.protocol) ? isModbus(endpoint.protocol)
                                                 : probe.protocol == endpoint.protocol &&
                                                       probe.checksum == endpoint.checksum;
    return spoken && endpoint.format.baud >= probe.minBaud && endpoint.format.baud <= probe.maxBaud;
}

} // namespace lc
