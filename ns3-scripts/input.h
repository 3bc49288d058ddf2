// Reads the scenario that Flowgauge wrote: words and numbers in a fixed order, with comments after '#'.
#pragma once

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <limits>
#include <string>

[[noreturn]] inline void Fail(const std::string& message)
{
    std::cerr << "error: " << message << std::endl;
    std::_Exit(1);
}

class Input
{
  public:
    explicit Input(const std::string& path) : m_path(path), m_file(path)
    {
        if (!m_file)
        {
            Fail(path + " cannot be read");
        }
        Advance();
    }

    // Takes the next word if it is this one.
    bool Take(const std::string& word)
    {
        if (m_next != word)
        {
            return false;
        }
        Advance();
        return true;
    }

    void Expect(const std::string& word)
    {
        if (!Take(word))
        {
            Refuse("'" + word + "'");
        }
    }

    std::string Word(const std::string& name)
    {
        Expect(name);
        std::string word = m_next;
        Advance();
        return word;
    }

    double Number()
    {
        char* end = nullptr;
        double value = std::strtod(m_next.c_str(), &end);
        if (m_next.empty() || *end != '\0')
        {
            Refuse("a number");
        }
        Advance();
        return value;
    }

    double Number(const std::string& name)
    {
        Expect(name);
        return Number();
    }

    // Unlike a double, this keeps all 64 bits of a seed.
    int64_t Integer(const std::string& name)
    {
        Expect(name);
        int64_t value = std::strtoll(m_next.c_str(), nullptr, 10);
        Number();
        return value;
    }

    [[noreturn]] void Refuse(const std::string& expected) const
    {
        Fail(m_path + ": expected " + expected + " but found '" + m_next + "'");
    }

  private:
    void Advance()
    {
        m_next.clear();
        while (m_file >> m_next && m_next[0] == '#')
        {
            m_next.clear();
            m_file.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
        }
    }

    std::string m_path;
    std::ifstream m_file;
    std::string m_next;
};
