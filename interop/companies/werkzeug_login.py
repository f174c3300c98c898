"""Hashes and checks passwords as a Flask site does."""

import json
import sys

from werkzeug.security import check_password_hash, generate_password_hash

actions = {"hash": generate_password_hash, "check": check_password_hash}
for line in sys.stdin.buffer:
    request = json.loads(line)
    print(json.dumps(actions[request.pop("action")](**request)), flush=True)
