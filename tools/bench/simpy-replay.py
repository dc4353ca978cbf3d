# What a user would write in place of fpolicy: read a log, and replay one policy in SimPy.
# Usage: simpy-replay.py LOG SERVERS CAPACITY THRESHOLD STARTUP. It prints the loss.
import csv, sys
from datetime import datetime
import simpy

servers, capacity, threshold = map(int, sys.argv[2:5])
with open(sys.argv[1]) as file:
    rows = [(datetime.fromisoformat(row["timestamp"]).timestamp(), float(row["duration_ms"]) / 1000)
            for row in csv.DictReader(file)]
env = simpy.Environment()
pool = simpy.Resource(env, servers)
present, lost, closed = 0, 0, False

def serve(duration):
    global present, closed
    with pool.request() as turn:
        yield turn
        yield env.timeout(duration)
    present -= 1
    if closed and present == threshold:
        yield env.timeout(float(sys.argv[5]))
        closed = False

def arrive():
    global present, lost, closed
    for time, duration in rows:
        yield env.timeout(max(0, time - rows[0][0] - env.now))
        if closed:
            lost += 1
        else:
            present += 1
            closed = present == capacity
            env.process(serve(duration))

env.process(arrive())
env.run()
print(lost / len(rows))
