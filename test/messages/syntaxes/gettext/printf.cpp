// Calls printf for each line of: a format, the letter of its argument's kind, that argument, and
// the values of the format's stars. Tabs separate them.
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

template <typename Value> void print(const std::vector<std::string> &row, Value value) {
  const char *format = row[0].c_str();
  if (row.size() == 3) printf(format, value);
  else if (row.size() == 4) printf(format, stoi(row[3]), value);
  else printf(format, stoi(row[3]), stoi(row[4]), value);
  putchar('\n');
}

int main() {
  for (std::string line; getline(std::cin, line);) {
    std::vector<std::string> row;
    std::istringstream cells(line);
    for (std::string cell; getline(cells, cell, '\t');) row.push_back(cell);
    const char *text = row[2].c_str();
    if (row[1] == "i") print(row, atoi(text));
    else if (row[1] == "l") print(row, atoll(text));
    else if (row[1] == "f") print(row, strtod(text, nullptr));
    else print(row, text);
  }
}
