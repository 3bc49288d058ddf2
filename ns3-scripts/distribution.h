// Random sizes and times, drawn from ns-3's generator.
#pragma once

#include "input.h"

#include "ns3/random-variable-stream.h"

#include <algorithm>
#include <cmath>
#include <vector>

using Random = ns3::Ptr<ns3::UniformRandomVariable>;

class Distribution
{
  public:
    Distribution(Input& in, const std::string& name) : m_random(ns3::CreateObject<ns3::UniformRandomVariable>())
    {
        in.Expect(name);
        if (in.Take("constant"))
        {
            m_scale = in.Number();
        }
        else if (in.Take("pareto"))
        {
            m_scale = in.Number("scale");
            m_shape = in.Number("shape");
        }
        else if (in.Take("empirical"))
        {
            while (in.Take("value"))
            {
                m_values.push_back(in.Number());
                m_cdf.push_back(in.Number("cdf"));
            }
        }
        else
        {
            // One phase is the exponential distribution, and several are a truncated power tail.
            do
            {
                m_phases.push_back({in.Number("exponential"), in.Number("probability")});
            } while (in.Take("or"));
        }
    }

    double Sample()
    {
        if (!m_cdf.empty())
        {
            return Quantile(m_random->GetValue());
        }
        if (m_phases.empty())
        {
            return m_shape == 0 ? m_scale : m_scale * std::exp(UnitExponential() / m_shape);
        }
        size_t phase = 0;
        double left = m_random->GetValue() - m_phases[0].probability;
        while (left >= 0 && phase + 1 < m_phases.size())
        {
            left -= m_phases[++phase].probability;
        }
        return m_phases[phase].mean * UnitExponential();
    }

  private:
    struct Phase
    {
        double mean;
        double probability;
    };

    // The first point has all of its probability, and between points the CDF is linear.
    double Quantile(double probability) const
    {
        size_t high = std::lower_bound(m_cdf.begin(), m_cdf.end() - 1, probability) - m_cdf.begin();
        if (high == 0)
        {
            return m_values[0];
        }
        double along = (probability - m_cdf[high - 1]) / (m_cdf[high] - m_cdf[high - 1]);
        return m_values[high - 1] + along * (m_values[high] - m_values[high - 1]);
    }

    double UnitExponential() { return -std::log(1 - m_random->GetValue()); }

    Random m_random;
    double m_scale = 0;
    double m_shape = 0;
    std::vector<Phase> m_phases;
    std::vector<double> m_values;
    std::vector<double> m_cdf;
};
