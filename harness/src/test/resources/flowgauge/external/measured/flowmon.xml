<?xml version="1.0" ?>
<FlowMonitor>
  <FlowStats>
    <Flow flowId="1" timeFirstTxPacket="+0ns" timeFirstRxPacket="+2.004e+07ns" timeLastTxPacket="+1.99979e+10ns" timeLastRxPacket="+1.99869e+10ns" delaySum="+1.85284e+11ns" jitterSum="+1.61359e+09ns" lastDelay="+2.12016e+07ns" txBytes="7279344" rxBytes="7271816" txPackets="8697" rxPackets="8688" lostPackets="0" timesForwarded="0">
      <delayHistogram nBins="32" >
        <bin index="20" start="0.02" width="0.001" count="210" />
        <bin index="21" start="0.021" width="0.001" count="7813" />
        <bin index="22" start="0.022" width="0.001" count="657" />
        <bin index="23" start="0.023" width="0.001" count="1" />
        <bin index="24" start="0.024" width="0.001" count="1" />
        <bin index="26" start="0.026" width="0.001" count="1" />
        <bin index="27" start="0.027" width="0.001" count="1" />
        <bin index="28" start="0.028" width="0.001" count="1" />
        <bin index="29" start="0.029" width="0.001" count="1" />
        <bin index="30" start="0.03" width="0.001" count="1" />
        <bin index="31" start="0.031" width="0.001" count="1" />
      </delayHistogram>
      <jitterHistogram nBins="11" >
        <bin index="0" start="0" width="0.001" count="8310" />
        <bin index="1" start="0.001" width="0.001" count="376" />
        <bin index="10" start="0.01" width="0.001" count="1" />
      </jitterHistogram>
      <packetSizeHistogram nBins="76" >
        <bin index="2" start="40" width="20" count="2" />
        <bin index="5" start="100" width="20" count="3856" />
        <bin index="53" start="1060" width="20" count="964" />
        <bin index="61" start="1220" width="20" count="1" />
        <bin index="75" start="1500" width="20" count="3865" />
      </packetSizeHistogram>
      <flowInterruptionsHistogram nBins="0" >
      </flowInterruptionsHistogram>
    </Flow>
    <Flow flowId="2" timeFirstTxPacket="+1.2304e+07ns" timeFirstRxPacket="+3.35056e+07ns" timeLastTxPacket="+1.9994e+10ns" timeLastRxPacket="+1.99906e+10ns" delaySum="+3.48489e+10ns" jitterSum="+7.12621e+08ns" lastDelay="+2.12016e+07ns" txBytes="2437500" rxBytes="2434500" txPackets="1625" rxPackets="1623" lostPackets="0" timesForwarded="0">
      <delayHistogram nBins="24" >
        <bin index="21" start="0.021" width="0.001" count="1317" />
        <bin index="22" start="0.022" width="0.001" count="305" />
        <bin index="23" start="0.023" width="0.001" count="1" />
      </delayHistogram>
      <jitterHistogram nBins="3" >
        <bin index="0" start="0" width="0.001" count="1356" />
        <bin index="1" start="0.001" width="0.001" count="264" />
        <bin index="2" start="0.002" width="0.001" count="2" />
      </jitterHistogram>
      <packetSizeHistogram nBins="76" >
        <bin index="75" start="1500" width="20" count="1623" />
      </packetSizeHistogram>
      <flowInterruptionsHistogram nBins="0" >
      </flowInterruptionsHistogram>
    </Flow>
    <Flow flowId="3" timeFirstTxPacket="+2.004e+07ns" timeFirstRxPacket="+4.008e+07ns" timeLastTxPacket="+1.99869e+10ns" timeLastRxPacket="+1.9998e+10ns" delaySum="+1.73852e+11ns" jitterSum="+6400ns" lastDelay="+2.00336e+07ns" txBytes="347488" rxBytes="347128" txPackets="8687" rxPackets="8678" lostPackets="0" timesForwarded="0">
      <delayHistogram nBins="21" >
        <bin index="20" start="0.02" width="0.001" count="8678" />
      </delayHistogram>
      <jitterHistogram nBins="1" >
        <bin index="0" start="0" width="0.001" count="8677" />
      </jitterHistogram>
      <packetSizeHistogram nBins="3" >
        <bin index="2" start="40" width="20" count="8678" />
      </packetSizeHistogram>
      <flowInterruptionsHistogram nBins="0" >
      </flowInterruptionsHistogram>
    </Flow>
  </FlowStats>
  <Ipv4FlowClassifier>
    <Flow flowId="1" sourceAddress="10.1.1.1" destinationAddress="10.1.1.2" protocol="6" sourcePort="49153" destinationPort="5001">
      <Dscp value="0x0" packets="8697" />
    </Flow>
    <Flow flowId="2" sourceAddress="10.1.1.1" destinationAddress="10.1.1.2" protocol="17" sourcePort="49153" destinationPort="5002">
      <Dscp value="0x0" packets="1625" />
    </Flow>
    <Flow flowId="3" sourceAddress="10.1.1.2" destinationAddress="10.1.1.1" protocol="6" sourcePort="5001" destinationPort="49153">
      <Dscp value="0x0" packets="8687" />
    </Flow>
  </Ipv4FlowClassifier>
  <Ipv6FlowClassifier>
  </Ipv6FlowClassifier>
  <FlowProbes>
    <FlowProbe index="0">
      <FlowStats  flowId="1" packets="8697" bytes="7279344" delayFromFirstProbeSum="+0ns" >
      </FlowStats>
      <FlowStats  flowId="2" packets="1625" bytes="2437500" delayFromFirstProbeSum="+0ns" >
      </FlowStats>
      <FlowStats  flowId="3" packets="8678" bytes="347128" delayFromFirstProbeSum="+1.73852e+11ns" >
      </FlowStats>
    </FlowProbe>
    <FlowProbe index="1">
    </FlowProbe>
    <FlowProbe index="2">
      <FlowStats  flowId="1" packets="8688" bytes="7271816" delayFromFirstProbeSum="+1.85284e+11ns" >
      </FlowStats>
      <FlowStats  flowId="2" packets="1623" bytes="2434500" delayFromFirstProbeSum="+3.48489e+10ns" >
      </FlowStats>
      <FlowStats  flowId="3" packets="8687" bytes="347488" delayFromFirstProbeSum="+0ns" >
      </FlowStats>
    </FlowProbe>
    <FlowProbe index="3">
    </FlowProbe>
  </FlowProbes>
</FlowMonitor>
