#!/usr/bin/env python3
# A whole model: each flow gets an equal share of its most crowded port. Run it as exec:examples/equal-shares.py.
import collections, csv, json, sys
scenario = json.load(sys.stdin)
routes = {flow["name"]: flow["routes"][0]["ports"] for flow in scenario["flows"]}
crowd = collections.Counter(port for route in routes.values() for port in route)
print("# supports: bbr dctcp ecn step_marking codel fq_codel\nflow,throughput_bps")
out = csv.writer(sys.stdout)
for name, route in routes.items():
    out.writerow([name, min(scenario["ports"][port]["rate_bps"] / crowd[port] for port in route)])
