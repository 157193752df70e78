#include "core/parameters/parameter.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <QStringList>

#include <algorithm>
#include <cmath>

namespace lc {
namespace {

bool sameWord(const QString &a, const QString &b)
{
    return a.compare(b, Qt::CaseInsensitive) == 0;
}

Result<ParameterValue> parseChoice(const Parameter &parameter, const QString &text)
{
    const std::optional<double> number = parseNumber(text);
    for (const Choice &choice : parameter.choices) {
        if (sameWord(valueText(choice.value), text) ||
            (number && choice.value == ParameterValue(*number))) {
            return choice.value;
        }
    }
    QStringList allowed;
    for (const Choice &choice : parameter.choices) {
        if (sameWord(choice.name, text) || sameWord(choice.text(), text))
            return choice.value;
        const QString code = valueText(choice.value);
        allowed << (code == choice.name ? code : u"%1 (%2)"_s.arg(code, choice.name));
    }
    return Error{ErrorKind::Invalid, Tr::tr("%1 cannot be \"%2\". Choose one of: %3.")
                                         .arg(parameter.name, text, allowed.join(u", "))};
}

Result<ParameterValue> parseQuantity(const Parameter &parameter, const QString &text)
{
    std::optional<double> number = parseNumber(text);
    if (const std::optional<qint64> whole = parseInteger(text))
        number = static_cast<double>(*whole);
    if (!number) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("%1 must be a number, with a point for decimals, not \"%2\".")
                         .arg(parameter.name, text)};
    }
    const double rounded = roundTo(*number, parameter.decimals);
    if (rounded < parameter.range.low || rounded > parameter.range.high) {
        return Error{ErrorKind::Invalid,
                     Tr::tr("%1 is out of range: %2 must be from %3 to %4.")
                         .arg(text, parameter.name, parameter.format(parameter.range.low),
                              parameter.format(parameter.range.high))};
    }
    if (std::abs(rounded - *number) > 1e-12 * std::max(1.0, std::abs(rounded))) {
        return Error{
            ErrorKind::Invalid,
            Tr::tr("%1 has too many decimals: %2 goes in steps of %3.")
                .arg(text, parameter.name, parameter.format(std::pow(10.0, -parameter.decimals)))};
    }
    return ParameterValue(rounded);
}

Result<ParameterValue> parseByKind(const Parameter &parameter, const QString &text)
{
    if (!parameter.choices.empty())
        return parseChoice(parameter, text);
    if (!parameter.normalise)
        return parseQuantity(parameter, text);
    const Result<QString> spelling = parameter.normalise(text);
    if (!spelling)
        return spelling.error();
    return ParameterValue(*spelling);
}

} // namespace

Result<ParameterValue> Parameter::parse(const QString &text) const
{
    Result<ParameterValue> value = parseByKind(*this, text.trimmed());
    if (value && raw) {
        if (const Result<QString> sent = raw(*value); !sent)
            return sent.error();
    }
    return value;
}

QString Parameter::format(const ParameterValue &value) const
{
    const double *number = std::get_if<double>(&value);
    const auto choice = std::ranges::find(choices, value, &Choice::value);
    if (choice == choices.end())
        return number != nullptr ? formatNumber(*number, decimals) : valueText(value);
    if (number == nullptr || choice->name == valueText(value))
        return choice->text();
    return u"%1 (%2)"_s.arg(valueText(value), choice->text());
}

QString Parameter::formatRaw(const ParameterValue &value) const
{
    if (!raw)
        return {};
    const Result<QString> sent = raw(value);
    return sent ? *sent : QString();
}

QString Parameter::withUnit(const QString &formatted) const
{
    return unit.isEmpty() || formatted.isEmpty() ? formatted : formatted + u' ' + unit;
}

QString valueText(const ParameterValue &value)
{
    const double *number = std::get_if<double>(&value);
    return number != nullptr ? formatNumber(*number) : std::get<QString>(value);
}

QJsonValue valueToJson(const ParameterValue &value)
{
    return std::visit([](const auto &content) { return QJsonValue(content); }, value);
}

const Parameter *findParameter(const std::vector<Parameter> &parameters, const QString &name)
{
    if (const auto exact = std::ranges::find(parameters, name, &Parameter::name);
        exact != parameters.end()) {
        return &*exact;
    }
    const auto alike = [&](const Parameter &parameter) { return sameWord(parameter.name, name); };
    return std::ranges::count_if(parameters, alike) == 1 ? &*std::ranges::find_if(parameters, alike)
                                                         : nullptr;
}

} // namespace lc
