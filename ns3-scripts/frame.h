// A frame on its way, and the route that it follows.
#pragma once

#include "measure.h"

#include "ns3/packet.h"

#include <memory>

// Sizes on the wire, with Ethernet's preamble and interframe gap.
constexpr uint32_t SHORTEST_FRAME_BYTES = 84;
constexpr uint32_t FULL_FRAME_BYTES = 1538;
constexpr uint32_t TCP_OVERHEAD_BYTES = 78;

// What a point-to-point device adds to a packet. Every packet is padded to its frame's size less this.
constexpr uint32_t PPP_BYTES = 2;

// The route of a frame that its flow deals over all of its routes.
constexpr uint32_t EVERY_ROUTE = UINT32_MAX;

// Returns a new address for a UDP flow or for one end of a connection.
inline uint32_t NewAddress()
{
    static uint32_t last = 0;
    return ++last;
}

class Connection;
class Flow;
class Port;
class QueueNode;

// One port of a route. The hops of a multicast flow form a tree.
struct Hop
{
    Port* port;
    QueueNode* fifo;
    std::vector<Hop*> next;
    // The flow's receivers that this hop leads to, counted from 0.
    std::vector<int> receivers;
};

struct Frame
{
    ns3::Ptr<ns3::Packet> packet;
    Flow* flow = nullptr;
    const Hop* hop = nullptr;
    uint32_t bytes = 0;
    uint32_t route = EVERY_ROUTE;
    // Its sender's address, by which FQ-CoDel tells flows apart.
    uint32_t source = 0;
    // ECN: whether it is ECN-capable, and whether an earlier port or this one has marked it Congestion Experienced.
    bool ect = false;
    bool ce = false;
    bool markedHere = false;
    // The number of a data frame within its flow, from 1; 0 for any other.
    uint64_t serial = 0;
    // When it was handed to the host's port. An ACK has the time of the data that caused it, or NEVER.
    Ticks sent = NEVER;

    std::shared_ptr<Connection> connection;
    uint32_t segmentBytes = 0;
    bool toSender = false;
    bool syn = false;
};

using FramePtr = std::unique_ptr<Frame>;
