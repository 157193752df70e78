#pragma once

#include "core/simulator/demo.h"

namespace lc {

/// A simulated person with a calibrator, at the terminals of a simulated DAM-6160 whose cabinet
/// has two faults: one pair of wires is crossed, and one channel reads high.
class Calibrator
{
public:
    static constexpr int badChannel = 2;
    static constexpr int crossedChannel = 4; ///< With the next one.

    enum class Wiring { AsFound, Mended };

    /// Whether the unit, which may be null, is a DAM-6160.
    static bool fits(const Demo::Unit *unit);

    /// The unit must fit. `pace` is how long it takes to react and turn the knob.
    Calibrator(Demo::Unit unit, Milliseconds pace);
    /// Gives the channels back to the plant.
    ~Calibrator();
    Q_DISABLE_COPY_MOVE(Calibrator)

    /// Moves the leads to that point's terminals, if need be, and dials the value.
    void apply(const QString &pointId, double value, Wiring wiring);

private:
    Demo::Unit m_unit;
    Milliseconds m_pace;
    std::optional<int> m_channel;
    double m_value = 0;
};

} // namespace lc
