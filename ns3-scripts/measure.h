// The run's clock, and the sums that are kept over its measured time.
#pragma once

#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <ostream>
#include <vector>

// Simulated time in the steps of ns3::Time.
using Ticks = int64_t;
constexpr Ticks NEVER = std::numeric_limits<Ticks>::max();

struct Clock
{
    double ticksPerSecond;
    Ticks warmup;
    Ticks end;

    // A picosecond keeps frame times exact on fast links, but 64 bits of them last only 106 days.
    void Set(double warmupSeconds, double durationSeconds)
    {
        bool fine = warmupSeconds + durationSeconds < 1e5;
        ns3::Time::SetResolution(fine ? ns3::Time::PS : ns3::Time::NS);
        ticksPerSecond = fine ? 1e12 : 1e9;
        warmup = std::llround(warmupSeconds * ticksPerSecond);
        end = std::llround((warmupSeconds + durationSeconds) * ticksPerSecond);
    }

    // Any time beyond the end of the run is as good as the first such.
    Ticks Of(double seconds) const
    {
        double ticks = seconds * ticksPerSecond;
        return ticks > end ? end + 1 : std::llround(ticks);
    }

    double Seconds(double ticks) const { return ticks / ticksPerSecond; }

    bool Measures(Ticks time) const { return time >= warmup; }

    // Returns the share of the measured time that an interval covers.
    double Share(Ticks from, Ticks to) const
    {
        return std::max<Ticks>(0, std::min(to, end) - std::max(from, warmup)) / double(end - warmup);
    }
};

inline Clock g_clock;

inline Ticks Now()
{
    return ns3::Simulator::Now().GetTimeStep();
}

template <typename Action>
void After(Ticks delay, Action action)
{
    ns3::Simulator::Schedule(ns3::TimeStep(delay), action);
}

struct Mean
{
    double sum = 0;
    uint64_t count = 0;

    void Add(double value)
    {
        sum += value;
        count++;
    }

    double Value() const { return count ? sum / count : NAN; }
};

// Percentiles to within 1% in bounded memory: each power of two is cut into 128 buckets.
class Histogram
{
  public:
    void Add(double value)
    {
        int exponent;
        double mantissa = std::frexp(value, &exponent);
        m_buckets[exponent * 256 + int(mantissa * 256)].Add(value);
        m_all.Add(value);
    }

    double Average() const { return m_all.Value(); }

    double Quantile(double probability) const
    {
        double left = probability * m_all.count;
        for (const auto& [key, bucket] : m_buckets)
        {
            if ((left -= bucket.count) <= 0)
            {
                return bucket.Value();
            }
        }
        return NAN;
    }

  private:
    std::map<int, Mean> m_buckets;
    Mean m_all;
};

// A count that changes over time, such as the length of a queue.
class Level
{
  public:
    void Change(int step, Ticks now)
    {
        if (m_shares.size() <= m_value)
        {
            m_shares.resize(m_value + 1);
        }
        m_shares[m_value] += g_clock.Share(m_since, now);
        m_since = now;
        m_value += step;
    }

    size_t Value() const { return m_value; }

    // Returns the share of the measured time that it spent at 0, 1, 2 and so on. Call it after the run.
    const std::vector<double>& Shares()
    {
        Change(0, g_clock.end);
        return m_shares;
    }

    double Average()
    {
        double sum = 0;
        size_t value = 0;
        for (double share : Shares())
        {
            sum += share * value++;
        }
        return sum;
    }

  private:
    size_t m_value = 0;
    Ticks m_since = 0;
    std::vector<double> m_shares;
};

inline void WriteTrace(std::ostream& out, const char* series, int index, const std::vector<float>& samples)
{
    if (!samples.empty())
    {
        out << "trace " << series << ' ' << index;
        for (float sample : samples)
        {
            out << ' ' << sample;
        }
        out << '\n';
    }
}
