// Formats messages with ICU4C, as the tests' reference. Each line of the input is a locale, a number
// and a message, between tabs; the number is {n}, and in milliseconds {d}. An error prints "ERROR".
#include <iostream>
#include <sstream>
#include <string>
#include <unicode/msgfmt.h>
#include <unicode/timezone.h>

using namespace icu;

int main() {
  TimeZone::setDefault(*TimeZone::getGMT());
  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream fields(line);
    std::string tag, digits, source, output;
    std::getline(std::getline(std::getline(fields, tag, '\t'), digits, '\t'), source);
    UErrorCode status = U_ZERO_ERROR;
    MessageFormat message(UnicodeString::fromUTF8(source), Locale::forLanguageTag(tag, status), status);
    double number = std::stod(digits);
    UnicodeString names[] = {"n", "d", "s"}, result;
    Formattable values[] = {number, Formattable(number, Formattable::kIsDate), "x"};
    if (U_SUCCESS(status)) message.format(names, values, 3, result, status);
    std::cout << (U_SUCCESS(status) ? result.toUTF8String(output) : "ERROR") << "\n";
  }
}
