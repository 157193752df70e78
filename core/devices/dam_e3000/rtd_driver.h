#pragma once

#include "core/devices/dam_e3000/eeprom.h"
#include "core/devices/dam_e3000/ranges.h"
#include "core/devices/driver.h"

namespace lc::dam_e3000 {

class RtdDriver : public Driver
{
public:
    /// After a change of range, a count may for this long still be one of the old range.
    static constexpr Milliseconds settlingTime = 1s;

    RtdDriver(const Endpoint &endpoint, std::optional<double> upperLimit)
        : Driver(endpoint), m_upperLimit(upperLimit)
    {
    }

    std::vector<Point> points() const override;
    Status open(Bus &bus) override;
    void identify(Bus &bus) override;
    Result<Samples> poll(Bus &bus) override;
    DeviceStatus status() const override;

    std::vector<Parameter> parameters(const ParameterValues &values) const override;
    Status reviewPlan(ChangePlan &plan) const override;
    Result<ParameterValues> readParameters(Bus &bus) override;
    Status beginChanges(Bus &bus, const ChangePlan &plan, const ParameterValues &fresh) override;
    Status writeParameter(Bus &bus, const Change &change) override;
    Result<ParameterValue> readBack(Bus &bus, const Change &change) override;
    Status endChanges(Bus &bus) override;

private:
    struct Channel {
        std::optional<std::uint16_t> rangeWord; ///< Nothing before the first read.
        std::optional<std::uint16_t> count;
        Instant settledAt;

        int code() const { return rangeWord.value_or(0) & 0xFF; }
    };
    /// The network's fields go out in one write, so that the module never holds half of them.
    struct NetworkChange {
        NetworkBlock block;
        bool sent = false;
        bool unconfirmed = false;
    };

    Status readRanges(Bus &bus);
    ParameterValues rangeValues() const;
    std::optional<Range> spanOf(const Channel &channel) const;
    QString noticeFor(const Channel &channel) const;

    const std::optional<double> m_upperLimit;
    std::array<Channel, channelCount> m_channels;
    FactoryData m_factory;
    std::optional<NetworkChange> m_networkChange;
};

} // namespace lc::dam_e3000
