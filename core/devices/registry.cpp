#include "core/devices/registry.h"

#include "core/base/text.h"
#include "core/devices/dam6160/dam6160.h"
#include "core/devices/dam_e3000/dam_e3000.h"
#include "core/devices/dc_panel/dc_panel.h"
#include "core/devices/generic/generic.h"
#include "core/devices/nhr1340/nhr1340.h"
#include "core/scan/scanner.h"

namespace lc {

std::vector<DeviceType> deviceTypes()
{
    return {
        dam6160::deviceType(),  nhr1340::deviceType(), dam_e3000::deviceType(),
        dc_panel::deviceType(), generic::deviceType(),
    };
}

Result<DeviceType> findDeviceType(const QString &id)
{
    QStringList known;
    for (DeviceType &type : deviceTypes()) {
        if (type.id.compare(id, Qt::CaseInsensitive) == 0)
            return std::move(type);
        known << type.id;
    }
    return Error{
        ErrorKind::Invalid,
        Tr::tr("There is no device \"%1\". Choose one of: %2.").arg(id, known.join(u", "))};
}

QString typeFor(const Finding &finding)
{
    const bool anyModbus = finding.kind == Finding::Unknown && isModbus(finding.endpoint.protocol);
    return anyModbus ? generic::deviceType().id : finding.device;
}

std::vector<Probe> allProbes()
{
    std::vector<Probe> probes;
    for (const DeviceType &type : deviceTypes())
        probes.insert(probes.end(), type.probes.begin(), type.probes.end());
    return probes;
}

} // namespace lc
