// ns-3's congestion controls, and what ns3:mended changes in them.
#pragma once

#include "input.h"

#include "ns3/boolean.h"
#include "ns3/object-factory.h"
#include "ns3/tcp-cubic.h"
#include "ns3/tcp-dctcp.h"
#include "ns3/uinteger.h"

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
    ObjectFactory factory;
    factory.SetTypeId(type);
    if (type.LookupAttributeByName("Stream", &unused))
    {
        // By default every TcpBbr draws the same phases of ProbeBW.
        static uint32_t lastStream = 0;
        factory.Set("Stream", UintegerValue(++lastStream));
    }
    return factory.Create<TcpCongestionOps>();
}
