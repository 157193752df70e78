#include "core/devices/nhr1340/input_types.h"

#include "core/base/text.h"

#include <algorithm>

namespace lc::nhr1340 {

QString InputType::unit() const
{
    return temperatures ? u"°C"_s : QString();
}

QString InputType::label() const
{
    return name.endsWith(u"-sqrt") ? Tr::tr("%1, square root").arg(name.chopped(5)) : name;
}

std::vector<InputType> inputTypes()
{
    return {{0, u"B"_s, Range{400, 1800}},
            {1, u"S"_s, Range{0, 1600}},
            {2, u"K"_s, Range{0, 1300}},
            {3, u"E"_s, Range{0, 1000}},
            {4, u"T"_s, Range{-199.9, 400}},
            {5, u"J"_s, Range{0, 1200}},
            {6, u"R"_s, Range{0, 1600}},
            {7, u"N"_s, Range{0, 1300}},
            {8, u"F2"_s, Range{700, 2000}},
            {9, u"WRe3-25"_s, Range{0, 2300}},
            {10, u"WRe5-26"_s, Range{0, 2300}},
            {11, u"Cu50"_s, Range{-50, 150}},
            {12, u"Cu53"_s, Range{-50, 150}},
            {13, u"Cu100"_s, Range{-50, 150}},
            {14, u"Pt100"_s, Range{-200, 650}},
            {15, u"BA1"_s, Range{-200, 600}},
            {16, u"BA2"_s, Range{-200, 600}},
            {17, u"0-500ohm"_s},
            {18, u"0-350ohm"_s},
            {19, u"30-350ohm"_s},
            {20, u"0-20mV"_s},
            {21, u"0-40mV"_s},
            {22, u"0-100mV"_s},
            {25, u"0-20mA"_s},
            {26, u"0-10mA"_s},
            {27, u"4-20mA"_s},
            {28, u"0-5V"_s},
            {29, u"1-5V"_s},
            {31, u"0-10V"_s},
            {32, u"0-10mA-sqrt"_s},
            {33, u"4-20mA-sqrt"_s},
            {34, u"0-5V-sqrt"_s},
            {35, u"1-5V-sqrt"_s}};
}

InputType inputType(int code)
{
    const std::vector<InputType> types = inputTypes();
    const auto found = std::ranges::find(types, code, &InputType::code);
    return found == types.end() ? InputType{code, QString::number(code)} : *found;
}

} // namespace lc::nhr1340
