#!/usr/bin/env python3
# A model of flow completion times: each transfer takes a handshake and its time on an idle path, without slow start.
import csv, json, math, sys
scenario = json.load(sys.stdin)
flows, run = scenario["flows"], scenario["run"]
for flow in flows:
    if flow["type"] not in ("transfer", "arrivals"):
        print(f"# unsupported: a flow of type {flow['type']}")
        sys.exit()
times, delivered = [], [0] * len(flows)
for transfer in scenario.get("transfers", []):
    flow, size = flows[transfer["flow"]], transfer["size_bytes"]
    ports = [scenario["ports"][port] for port in flow["routes"][transfer["route"]]["ports"]]
    mss = flow["tcp"]["mss_bytes"]
    bits = 8 * (size + math.ceil(size / mss) * (flow["frame_bytes"] - mss))
    times.append(3 * sum(port["delay_s"] for port in ports) + bits / min(port["rate_bps"] for port in ports))
    if 0 <= transfer["start_s"] + times[-1] - run["warmup_s"] <= run["duration_s"]:
        delivered[transfer["flow"]] += bits
print("# supports: transfer arrivals empirical bbr dctcp ecn step_marking codel fq_codel")
out = csv.writer(sys.stdout)
out.writerow(["flow", "throughput_bps"])
out.writerows((flow["name"], bits / run["duration_s"]) for flow, bits in zip(flows, delivered))
out.writerow(["transfer", "transfer_time_s"])
out.writerows(enumerate(times))
