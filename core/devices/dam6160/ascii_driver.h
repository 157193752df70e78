#pragma once

#include "core/bus/dam_client.h"
#include "core/bus/silence_watch.h"
#include "core/devices/dam6160/module_driver.h"

namespace lc::dam6160 {

/// Polled, active and config mode.
class AsciiDriver : public ModuleDriver
{
public:
    AsciiDriver(const Endpoint &endpoint, const Setup &setup);

    Status open(Bus &bus) override;
    void identify(Bus &bus) override;
    Result<Samples> poll(Bus &bus) override;
    bool sendsUnasked() const override { return setup().listen; }

    Result<ParameterValues> readParameters(Bus &bus) override;
    Status beginChanges(Bus &bus, const ChangePlan &plan, const ParameterValues &fresh) override;
    Status writeParameter(Bus &bus, const Change &change) override;

private:
    DamClient client(Bus &bus) const;
    Status askChannels(Bus &bus);
    Result<QByteArray> askData(Bus &bus);
    Result<Samples> listen(Bus &bus);
    Result<Samples> decode(QByteArrayView payload);
    void noteDoubts(const dam::DataFields &data, const Samples &samples);

    /// Nothing while the module has not said it, and the layout of its replies must tell.
    std::optional<DataFormat> m_storedFormat;
    bool m_formatUnanswered = false;
    bool m_maskAsked = false;
    bool m_maskKnown = false;
    SilenceWatch m_silence;
};

} // namespace lc::dam6160
