#pragma once

#include "core/parameters/parameter.h"

namespace lc::nhr1340 {

/// How a register holds its number.
struct Coding {
    int low = 0; ///< Raw.
    int high = 0;
    int decimals = 0;
    bool followsDp = false;

    int decimalsAt(int dp) const { return followsDp ? dp : decimals; }
};

/// One register that holds a setting. Reserved and undefined registers have none.
struct Setting {
    int address = 0;
    QString symbol;
    QString description;
    Coding coding;
    QString caution;
    std::vector<Choice> choices;
    QString group;
};

/// In the order of the Settings tab.
std::vector<Setting> settingTable();

} // namespace lc::nhr1340
