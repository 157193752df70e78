#pragma once

#include "core/loopcheck/job.h"

namespace lc {

/// A device's sheet as the customer gets it. The job keeps what the technician was told.
struct CustomerSheet {
    DeviceSheet sheet;      ///< Without unused program segments and notices of unverified values.
    QStringList unverified; ///< Which values those are, in plain sentences.
};

CustomerSheet forCustomer(DeviceSheet sheet);

} // namespace lc
