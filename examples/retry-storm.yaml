# Four servers at 60% load, with a burst about every 17 minutes. Clients give up after 15 s and try
# three times. Behind a full buffer of 100 the wait is 25 s, so every attempt times out, and the
# retries keep the buffer full for good. Either of two changes ends the storm:
#
#   fpolicy solve examples/retry-storm.yaml
#   fpolicy solve examples/retry-storm.yaml --threshold 10
#   fpolicy solve examples/retry-storm.yaml --capacity 40 --threshold 39
version: 1
title: A retry storm
timeUnit: s
arrivalRate: 2.4/s
arrivals: { type: bursts, peak: 4, share: 0.02, duration: 20s }
servers: 4
service: { type: exponential, mean: 1s }
startupRate: instant
capacity: 100
threshold: 99
timeout: 15s
retry: { attempts: 3, delay: 1s, factor: 2 }
simulate: { seed: 1, arrivals: 300000 }
