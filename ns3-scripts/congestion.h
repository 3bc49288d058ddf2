// ns-3's congestion controls, and what ns3:mended changes in them.
#pragma once

#include "input.h"

#include "ns3/object-factory.h"
#include "ns3/simulator.h"
#include "ns3/tcp-bbr.h"
#include "ns3/tcp-cubic.h"
#include "ns3/tcp-dctcp.h"

#include <algorithm>

// CUBIC with the Reno-friendly region (RFC 9438, section 4.3), which ns-3 has only from 3.41.
class RenoFriendlyCubic : public ns3::TcpCubic
{
  public:
    void IncreaseWindow(ns3::Ptr<ns3::TcpSocketState> tcb, uint32_t segmentsAcked) override
    {
        uint32_t cwnd = tcb->GetCwndInSegments();
        bool slowStart = tcb->m_cWnd < tcb->m_ssThresh;
        TcpCubic::IncreaseWindow(tcb, segmentsAcked);
        if (!slowStart)
        {
            m_renoCwnd = (m_renoCwnd > 0 ? m_renoCwnd : cwnd) + ALPHA * segmentsAcked / cwnd;
            if (m_renoCwnd >= tcb->GetCwndInSegments() + 1)
            {
                tcb->m_cWnd += tcb->m_segmentSize;
            }
        }
    }

    uint32_t GetSsThresh(ns3::Ptr<const ns3::TcpSocketState> tcb, uint32_t bytesInFlight) override
    {
        m_renoCwnd = 0;
        return TcpCubic::GetSsThresh(tcb, bytesInFlight);
    }

  private:
    // 3 (1 - beta) / (1 + beta). Linux keeps it throughout, and so does ns-3 from 3.41.
    static constexpr double ALPHA = 3 * 0.3 / 1.7;

    // W_est in segments, or 0 before congestion avoidance begins.
    double m_renoCwnd = 0;
};

// DCTCP with Linux's least ssthresh. ns-3 lets cwnd fall below one segment, and then waits for a timeout.
class FlooredDctcp : public ns3::TcpDctcp
{
  public:
    uint32_t GetSsThresh(ns3::Ptr<const ns3::TcpSocketState> tcb, uint32_t bytesInFlight) override
    {
        return std::max(TcpDctcp::GetSsThresh(tcb, bytesInFlight), 2 * tcb->m_segmentSize);
    }
};

// BBR on sound delivery-rate samples, as in ns-3 from 3.42. In 3.37 a sample is timed from the start of the one
// before it, and invalid ones count, so the rate collapses under loss.
class ValidSampleBbr : public ns3::TcpBbr
{
  public:
    void CongControl(ns3::Ptr<ns3::TcpSocketState> tcb, const ns3::TcpRateOps::TcpRateConnection& connection,
                     const ns3::TcpRateOps::TcpRateSample& sample) override
    {
        ns3::TcpRateOps::TcpRateSample checked = sample;
        ns3::Time interval = Max(sample.m_sendElapsed, ns3::Simulator::Now() - sample.m_priorTime);
        bool valid = sample.m_delivered >= 0 && !sample.m_interval.IsZero() && interval >= tcb->m_minRtt;
        checked.m_deliveryRate = ns3::DataRate(valid ? 8.0 * sample.m_delivered / interval.GetSeconds() : 0);
        TcpBbr::CongControl(tcb, connection, checked);
    }
};

// Makes each connection a congestion control of its own. A copy would not do: ns-3's copy constructors leave out
// attributes, such as TcpNewReno's BetaLoss.
inline ns3::Ptr<ns3::TcpCongestionOps> MakeCongestionControl(ns3::TypeId type, bool mended)
{
    using namespace ns3;
    TypeId::AttributeInformation unused;
    if (mended && type == TcpCubic::GetTypeId() && !type.LookupAttributeByName("TcpFriendliness", &unused))
    {
        return CreateObject<RenoFriendlyCubic>();
    }
    if (mended && type == TcpDctcp::GetTypeId())
    {
        return CreateObject<FlooredDctcp>();
    }
    if (type == TcpBbr::GetTypeId())
    {
        Ptr<TcpBbr> bbr = mended ? Ptr<TcpBbr>(CreateObject<ValidSampleBbr>()) : CreateObject<TcpBbr>();
        // By default every TcpBbr draws the same phases of ProbeBW.
        static uint32_t lastStream = 0;
        bbr->SetStream(++lastStream);
        return bbr;
    }
    return ObjectFactory(type.GetName()).Create<TcpCongestionOps>();
}
