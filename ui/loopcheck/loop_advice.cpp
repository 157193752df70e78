#include "ui/loopcheck/loop_advice.h"

#include "core/base/text.h"
#include "core/loopcheck/loop_edits.h"
#include "core/loopcheck/loop_scope.h"
#include "core/site/live_device.h"
#include "ui/widgets/banner.h"

#include <algorithm>

namespace lc {
namespace {

void adviseOnPolling(Banner &banner, LiveDevice &device)
{
    if (std::ranges::none_of(device.source().series,
                             [](const Series &series) { return ownSpan(series).has_value(); })) {
        banner.showMessage(Tone::Warning,
                           Tr::tr("The input range is not known. Choose it under Devices, "
                                  "Connection and name, or type both ends of the span above."));
    } else if (device.config().interval > 1s && !device.sendsUnasked() &&
               !device.config().passive) {
        banner.showMessage(Tone::Info, Tr::tr("Each point takes at least three readings, and this "
                                              "device is read less than once a second."));
        banner.addButton(Tr::tr("Read it twice a second"), [&banner, &device] {
            DeviceConfig config = device.config();
            config.interval = 500ms;
            if (const Status done = device.reconfigure(config); !done)
                banner.showMessage(Tone::Bad, done.error().message);
        });
    } else {
        banner.clear();
    }
}

} // namespace

void adviseOnLoops(Banner &banner, LiveDevice &device, const DeviceRecord &record)
{
    if (const Status readable = checkLoopJob(device.station()); !readable) {
        banner.showMessage(Tone::Warning, readable.error().message);
    } else if (record.leftOut) {
        banner.showMessage(Tone::Info,
                           Tr::tr("This device is left out of the loop check. Reason: %1")
                               .arg(record.leftOut->reason));
        banner.addButton(Tr::tr("Take it back in"), [&device] { takeBackIn(device); });
    } else if (const std::optional<LinkAddress> former = formerPort(record)) {
        banner.showMessage(Tone::Warning, Tr::tr("Results taken on %1 do not count on %2, unless "
                                                 "both ports lead to the same wires.")
                                              .arg(former->text(), device.config().link.text()));
        banner.addButton(Tr::tr("It is the same line"),
                         [&device, former] { confirmSameLine(device, *former); });
    } else {
        adviseOnPolling(banner, device);
    }
}

} // namespace lc
